package org.drexplorer.study.race;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.study.Modes;
import org.drexplorer.study.SampleStore;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.learn.Learning;
import org.drexplorer.study.payoff.TuningSearch;
import org.jspecify.annotations.Nullable;

/** The paper's experiment (Fig. 10) on any target. One thread runs it, and any other may read its standings meanwhile. */
public final class Race {
    public static final long FEWEST_EVALUATIONS = 100;
    public static final long MOST_EVALUATIONS = 20_000_000;
    public static final int MOST_REPLICATES = 1000;

    /** Unless it is told otherwise, an undecided race doubles its replicates twice. */
    public static final int USUAL_GROWTH = 4;

    private final RaceStart line;
    private final List<String> remarks;
    private final long evaluations;
    private final int replicates;
    private final int mostReplicates;
    private final Preparation preparation;
    private final List<Entrant> entrants;
    /** By replicate, and within that by entrant. */
    private final AtomicReferenceArray<@Nullable Replicate> results;

    private final AtomicReferenceArray<Samples> traces;
    private final AtomicInteger revision = new AtomicInteger();
    private volatile boolean finished;

    /** The paper's samplers and tempering, with so many replicates. It looks over the target, which can take a second. */
    public Race(Scenario given, long evaluations, int replicates) {
        this(RaceStart.of(given), evaluations, replicates, replicates, Preparation.NONE);
    }

    private Race(RaceStart line, long evaluations, int replicates, int mostReplicates, Preparation preparation) {
        this.line = line;
        this.evaluations = evaluations;
        this.replicates = replicates;
        this.mostReplicates = mostReplicates;
        Scenario scenario = line.scenario();
        this.preparation = preparation;
        remarks = Stream.concat(line.remarks().stream(), preparation.remarks().stream())
                .toList();
        entrants = Stream.concat(Entrant.of(scenario, scenario.tuning()).stream(), preparation.entrants().stream())
                .toList();
        results = new AtomicReferenceArray<>(entrants.size() * mostReplicates);
        traces = new AtomicReferenceArray<>(
                Collections.nCopies(entrants.size(), new SampleStore(scenario.start().length).view())
                        .toArray(Samples[]::new));
    }

    /** Runs the usual samplers, with three replicates of 200,000 evaluations each. */
    public static Race runBriefly(Scenario scenario, Progress progress) {
        scenario.model().expect("The race", 4 * 3 * 200_000.0);
        return new Race(scenario, 200_000, 3).run(progress);
    }

    /** Runs the tuned samplers too, with 6 to 24 replicates: as many as it takes to tell which is best. */
    public static Race runUntilDecided(Scenario scenario, Progress progress) {
        scenario.model().expect("The race", cost(200_000, 6));
        return withTuned(scenario, 200_000, 6, 24, progress).run(progress);
    }

    /**
     * The same with the best plain jump, the best climbing stage and a learned mixture, which it prepares now, with up to about
     * as many evaluations as one sampler gets in all for the jumps, and again for the mixture.
     * While the race is undecided, those still in it get more replicates, up to {@code mostReplicates}.
     */
    public static Race withTuned(
            Scenario given, long evaluations, int replicates, int mostReplicates, Progress progress) {
        RaceStart line = RaceStart.of(given);
        long budget = (long) new Range(
                        given.model().isSlow() ? TuningSearch.FEWEST_EVALUATIONS : 100_000,
                        TuningSearch.USUAL_EVALUATIONS)
                .clamp((double) evaluations * replicates);
        return new Race(
                line, evaluations, replicates, mostReplicates, Preparation.of(line.scenario(), budget, progress));
    }

    public Race run(Progress progress) {
        List<Entrant> running = entrants;
        for (int wanted = replicates; !running.isEmpty(); wanted = Math.min(mostReplicates, 2 * wanted)) {
            List<Entrant> round = running;
            // An entrant that sat out a round and is back catches up.
            int[] jobs = IntStream.range(0, wanted * entrants.size())
                    .filter(job -> results.get(job) == null && round.contains(entrants.get(job % entrants.size())))
                    .toArray();
            AtomicInteger ended = new AtomicInteger();
            Cores.map(jobs.length, k -> {
                runReplicate(jobs[k]);
                progress.report((double) ended.incrementAndGet() / jobs.length);
                return k;
            });
            running = wanted == mostReplicates ? List.of() : Verdict.contenders(standings());
        }
        finished = true;
        revision.incrementAndGet();
        return this;
    }

    private void runReplicate(int job) {
        boolean first = job < entrants.size();
        Replicate replicate = Replicate.run(
                scenario(),
                entrants.get(job % entrants.size()),
                job,
                evaluations,
                new Modes(scenario().model()),
                samples -> {
                    if (first) {
                        traces.set(job, samples);
                        revision.incrementAndGet();
                    }
                });
        results.set(job, first ? replicate : replicate.withoutCurves());
        revision.incrementAndGet();
    }

    public Scenario scenario() {
        return line.scenario();
    }

    public List<String> remarks() {
        return remarks;
    }

    public long evaluations() {
        return evaluations;
    }

    /** Those of the first round, which every entrant gets. */
    public int replicates() {
        return replicates;
    }

    /** The evaluations made before the race: by the search of jumps, and for the mixture. */
    public long tuningCost() {
        return preparation.searching() + preparation.learning();
    }

    /** The part of {@link #tuningCost} that found the modes and fitted the mixture. */
    public long learningCost() {
        return preparation.learning();
    }

    public boolean isFinished() {
        return finished;
    }

    /** Grows whenever the standings change. */
    public int revision() {
        return revision.get();
    }

    public List<Standing> standings() {
        return IntStream.range(0, entrants.size())
                .mapToObj(e -> new Standing(
                        entrants.get(e),
                        IntStream.range(0, mostReplicates)
                                .mapToObj(r -> results.get(r * entrants.size() + e))
                                .flatMap(Stream::ofNullable)
                                .toList(),
                        traces.get(e),
                        line.timed()))
                .toList();
    }

    /** About the evaluations of {@link #withTuned} and a first round: seven samplers, the search and the fit. */
    public static double cost(long evaluations, int replicates) {
        return 9.0 * evaluations * replicates + TuningSearch.FEWEST_EVALUATIONS + Learning.FEWEST_EVALUATIONS;
    }
}
