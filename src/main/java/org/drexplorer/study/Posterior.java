package org.drexplorer.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.census.Census;
import org.drexplorer.study.census.MatchedModel;
import org.drexplorer.study.learn.Evidence;
import org.drexplorer.study.learn.Learning;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Population;

/**
 * All that is said of a run's samples from one row on: after its burn-in, and after its last retune.
 *
 * @param remarks the warnings, and then all else that a reader should know
 * @param warnings reasons not to trust the samples, whatever the ESS and R-hat say
 * @param evidence from the first-stage draws, if the learned stage made any
 */
public record Posterior(
        Model model,
        int from,
        int to,
        Diagnosis diagnosis,
        Acceptance acceptance,
        ModeShares modes,
        List<String> remarks,
        List<String> warnings,
        Optional<Evidence> evidence) {
    public Posterior(
            Model model,
            int from,
            int to,
            Diagnosis diagnosis,
            Acceptance acceptance,
            ModeShares modes,
            List<String> remarks) {
        this(model, from, to, diagnosis, acceptance, modes, remarks, List.of(), Optional.empty());
    }

    /** The most draws that a command diagnoses without thinning. */
    public static final int MOST_DRAWS = 4_000_000;

    /** The same in the window: enough for three digits, and few enough to update while the chain runs. */
    public static final int LIVE_DRAWS = 65_000;

    private static final int FEWEST_STEPS_STUCK = 50;
    private static final int SPACED = 4000;

    /** Diagnoses a run from row {@code from} on. A run with retunes after that row is called out. */
    public static Posterior of(Snapshot run, int from, int mostDraws, Modes modes, Progress progress) {
        return of(run, from, mostDraws, Optional.of(modes), progress);
    }

    /** The same without any search for the modes, and so without any evaluation of an outside model. */
    public static Posterior withoutModes(Snapshot run, int from, int mostDraws) {
        return of(run, from, mostDraws, Optional.empty(), Progress.NONE);
    }

    private static Posterior of(Snapshot run, int from, int mostDraws, Optional<Modes> modes, Progress progress) {
        int first = Math.min(run.steps(), from);
        Optional<Population> population = run.model().population();
        if (population.isPresent()) return PopulationPosterior.of(run, population.get(), first, mostDraws, progress);
        Diagnosis diagnosis = Diagnosis.of(Draws.of(run.model(), run.chains(), first, mostDraws), progress);
        Optional<LearnedModes> saved = run.tuning().learned();
        Optional<LearnedModes> learned = saved.or(() -> modes.flatMap(unused -> ModeVisits.searched(run.model())));
        Optional<Evidence> evidence = saved.flatMap(found -> Evidence.of(found, run.importance(), run.model())
                .map(drawn -> drawn.checkedBy(spaced(run, first), found.mixture())));
        // A small target's exact weights say more than learned ones, unless the evidence gives those with their errors.
        ModeShares shares = learned.filter(
                        unused -> first < run.steps() && (run.model().exact().isEmpty() || evidence.isPresent()))
                .map(found -> ModeShares.of(ModeVisits.of(run.model(), found, run.chains(), first), evidence))
                .or(() -> modes.map(known -> ModeShares.of(run.model(), known, run.chains(), first)))
                .orElse(new ModeShares(List.of(), 0, List.of()));

        List<String> warnings = new ArrayList<>();
        if (run.scenario().isWrong()) warnings.add(Tuning.WRONG + ".");
        Optional<String> stuck = neverMoved(run, first);
        stuck.ifPresent(warnings::add);
        BurnInCheck.of(run.chains(), first).map(BurnInCheck::remark).ifPresent(warnings::add);
        if (run.steps() > 0)
            PeakCheck.of(run.model(), learned)
                    .flatMap(peak -> peak.missedBy(PeakCheck.reached(run.chains(), 0)))
                    .ifPresent(warnings::add);
        if (stuck.isEmpty()) warnings.addAll(PiledSamples.warnings(run.model(), spaced(run, first)));
        warnings.addAll(shares.remarks());
        evidence.ifPresent(found -> warnings.addAll(found.warnings()));

        List<String> remarks = new ArrayList<>(warnings);
        if (run.retune().step() > first && run.retune().step() < run.steps()) {
            remarks.add("The sampler was last retuned at step "
                    + Numbers.count(run.retune().step())
                    + ". Use a burn-in of that many steps to keep only the samples of the final tuning.");
        }
        learned.filter(found -> found.complete() && run.model().exact().isEmpty())
                .map(Learning::coverage)
                .ifPresent(remarks::add);
        if (run.chains().size() > 1 && !run.scenario().scattered())
            remarks.add(
                    "All chains started at the same point, so R-hat cannot reveal a missed mode. Set starts = \"scattered\".");
        // The warning on a chain that never moved is given above, chain by chain.
        diagnosis.remarks().stream()
                .filter(remark -> stuck.isEmpty() || !diagnosis.warnings().contains(remark))
                .forEach(remarks::add);
        return new Posterior(
                run.model(),
                first,
                run.steps(),
                diagnosis,
                Acceptance.of(run.chains(), first),
                shares,
                List.copyOf(remarks),
                List.copyOf(warnings),
                evidence);
    }

    /** The count and the catalogue, if the target's number of binaries is unknown. {@link #model} then names the matched columns. */
    public Optional<Census> census() {
        return model instanceof MatchedModel matched ? Optional.of(matched.census()) : Optional.empty();
    }

    /** Evenly spaced samples of the present tuning. */
    private static List<State> spaced(Snapshot run, int from) {
        int first = (int) Math.min(run.steps(), Math.max(from, run.retune().step()));
        int each = Math.min(run.steps() - first, SPACED / run.chains().size());
        return run.chains().stream()
                .flatMap(chain -> IntStream.range(0, each)
                        .map(n -> first + (int) ((n + 0.5) * (run.steps() - first) / each))
                        .mapToObj(row -> new State(chain.point(row), chain.value(row, chain.dimension()))))
                .toList();
    }

    private static Optional<String> neverMoved(Snapshot run, int from) {
        if (run.steps() - from < FEWEST_STEPS_STUCK) return Optional.empty();
        List<Integer> stuck = IntStream.range(0, run.chains().size())
                .filter(k -> IntStream.range(0, run.point().length)
                        .allMatch(i ->
                                run.chains().get(k).extent(i, from, run.steps()).width() == 0))
                .boxed()
                .toList();
        if (stuck.isEmpty()) return Optional.empty();
        return Optional.of(
                (run.chains().size() == 1 ? "The chain" : "Of these chains, " + Summary.named(stuck))
                        + " never moved in " + Numbers.count(run.steps() - from, "step")
                        + ": every proposal was rejected, so the samples say nothing of the target. Make the small step smaller, or tune the sampler.");
    }
}
