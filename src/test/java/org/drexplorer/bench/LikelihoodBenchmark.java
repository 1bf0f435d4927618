package org.drexplorer.bench;

import java.util.concurrent.TimeUnit;
import org.drexplorer.targets.lisa.LikelihoodPair;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Warmup;

/** The tuned LISA likelihood against a textbook one. With -prof gc, the tuned one shows no allocation. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class LikelihoodBenchmark {
    private final LikelihoodPair pair = LikelihoodPair.ofPaper();

    @Benchmark
    public double tuned() {
        return pair.tuned().at(pair.point());
    }

    @Benchmark
    public double textbook() {
        return pair.textbook().at(pair.point());
    }
}
