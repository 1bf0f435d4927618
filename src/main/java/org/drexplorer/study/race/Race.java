package org.drexplorer.study.race;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.study.Modes;
import org.drexplorer.study.SampleStore;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Scenario;
import org.jspecify.annotations.Nullable;

/** The paper's experiment (Fig. 10) on any target. One thread runs it, and any other may read its standings meanwhile. */
public final class Race {
    public static final long FEWEST_EVALUATIONS = 100;
    public static final long MOST_EVALUATIONS = 20_000_000;
    public static final int MOST_REPLICATES = 1000;

    private final Scenario scenario;
    private final List<String> remarks;
    private final long evaluations;
    private final int replicates;
    private final List<Entrant> entrants;
    private final AtomicReferenceArray<@Nullable Heat> heats;
    private final AtomicReferenceArray<Samples> traces;
    private final AtomicInteger revision = new AtomicInteger();

    /** Looks over the target to find the start and to space the tempering ladder, which can take a second. */
    public Race(Scenario given, long evaluations, int replicates) {
        StartLine line = StartLine.of(given);
        scenario = line.scenario();
        remarks = line.remarks();
        this.evaluations = evaluations;
        this.replicates = replicates;
        entrants = Entrant.of(scenario, scenario.tuning());
        heats = new AtomicReferenceArray<>(entrants.size() * replicates);
        traces = new AtomicReferenceArray<>(
                Collections.nCopies(entrants.size(), new SampleStore(scenario.start().length).view())
                        .toArray(Samples[]::new));
    }

    public Race run(Progress progress) {
        AtomicInteger finished = new AtomicInteger();
        Cores.map(heats.length(), job -> {
            boolean first = job < entrants.size();
            Modes modes = new Modes(scenario.model());
            Heat heat = Heat.run(scenario, entrants.get(job % entrants.size()), job, evaluations, modes, samples -> {
                if (first) {
                    traces.set(job, samples);
                    revision.incrementAndGet();
                }
            });
            heats.set(job, first ? heat : heat.withoutCurves());
            progress.report((double) finished.incrementAndGet() / heats.length());
            return revision.incrementAndGet();
        });
        return this;
    }

    public Scenario scenario() {
        return scenario;
    }

    public List<String> remarks() {
        return remarks;
    }

    public long evaluations() {
        return evaluations;
    }

    public int replicates() {
        return replicates;
    }

    /** Grows whenever the standings change. */
    public int revision() {
        return revision.get();
    }

    public List<Standing> standings() {
        return IntStream.range(0, entrants.size())
                .mapToObj(e -> new Standing(
                        entrants.get(e),
                        IntStream.range(0, replicates)
                                .mapToObj(r -> heats.get(r * entrants.size() + e))
                                .flatMap(Stream::ofNullable)
                                .toList(),
                        traces.get(e)))
                .toList();
    }
}
