package org.drexplorer.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.study.diagnosis.BurnIn;
import org.drexplorer.study.diagnosis.HighestPeak;
import org.drexplorer.targets.Model;

/** All that is said of a run's samples from one row on: after its burn-in, and after its last retune. */
public record Posterior(
        Model model,
        int from,
        int to,
        Diagnosis diagnosis,
        Acceptance acceptance,
        ModeShares modes,
        List<String> remarks) {
    /** The most draws that a command diagnoses without thinning. */
    public static final int MOST_DRAWS = 4_000_000;

    /** The same in the window: enough for three digits, and few enough to update while the chain runs. */
    public static final int LIVE_DRAWS = 65_000;

    /** Diagnoses a run from row {@code from} on. A run with retunes after that row is called out. */
    public static Posterior of(Snapshot run, int from, int mostDraws, Modes modes, Progress progress) {
        return of(run, from, mostDraws, Optional.of(modes), progress);
    }

    /** The same without the shares of the modes, and so without any evaluation of an outside model. */
    public static Posterior withoutModes(Snapshot run, int from, int mostDraws) {
        return of(run, from, mostDraws, Optional.empty(), Progress.NONE);
    }

    private static Posterior of(Snapshot run, int from, int mostDraws, Optional<Modes> modes, Progress progress) {
        int first = Math.min(run.steps(), from);
        Diagnosis diagnosis = Diagnosis.of(Draws.of(run.model(), run.chains(), first, mostDraws), progress);
        ModeShares shares = modes.map(known -> ModeShares.of(run.model(), known, run.chains(), first))
                .orElse(new ModeShares(List.of(), 0, List.of()));
        List<String> remarks = new ArrayList<>();
        if (run.scenario().isWrong()) remarks.add(Tuning.WRONG + ".");
        if (run.retune().step() > first && run.retune().step() < run.steps()) {
            remarks.add("The sampler was last retuned at step "
                    + Numbers.count(run.retune().step()) + "; a burn-in of that many steps leaves one tuning.");
        }
        BurnIn.of(run.chains(), first).map(BurnIn::remark).ifPresent(remarks::add);
        if (run.steps() > 0)
            HighestPeak.of(run.model())
                    .flatMap(peak -> peak.missedBy(HighestPeak.reached(run.chains(), 0)))
                    .ifPresent(remarks::add);
        remarks.addAll(shares.remarks());
        if (run.chains().size() > 1 && !run.scenario().scattered())
            remarks.add(
                    "The chains shared one start, which flatters R-hat: they can agree and all miss a mode. Scattered starts (starts = \"scattered\") test that.");
        remarks.addAll(diagnosis.remarks());
        return new Posterior(
                run.model(),
                first,
                run.steps(),
                diagnosis,
                Acceptance.of(run.chains(), first),
                shares,
                List.copyOf(remarks));
    }
}
