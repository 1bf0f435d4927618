package org.drexplorer.bench;

import java.util.concurrent.TimeUnit;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.bench.TimedPaths;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Warmup;

/** The pruned alpha table against the paper's full one, on the same four LISA excursions. */
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class TableBenchmark {
    private final TimedPaths paths = TimedPaths.of(ScenarioFile.open("lisa"), 2000, 4);

    @Benchmark
    public double pruned() {
        return paths.pruned();
    }

    @Benchmark
    public double full() {
        return paths.full();
    }
}
