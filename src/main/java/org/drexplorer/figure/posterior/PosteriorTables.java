package org.drexplorer.figure.posterior;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.TextTable;
import org.drexplorer.mcmc.Step;
import org.drexplorer.study.Acceptance;
import org.drexplorer.study.Diagnosis;
import org.drexplorer.study.ModeShares;
import org.drexplorer.study.Posterior;
import org.drexplorer.targets.SettingsReader;

/** A diagnosis in words and numbers. */
public final class PosteriorTables {
    private PosteriorTables() {}

    public static TextTable summary(Diagnosis diagnosis, List<String> remarks) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of(
                "", "mean", "MCSE", "sd", "5%", "50%", "95%", "τ_int (Eq. 6)", "bulk ESS", "tail ESS", "R-hat")));
        for (int column = 0; column < diagnosis.summaries().size(); column++) {
            Summary s = diagnosis.summaries().get(column);
            DoubleFunction<String> value = x -> Numbers.pretty(x, Numbers.digitsFor(x, s.sd() / 3));
            DoubleFunction<String> count = x -> Double.isNaN(x) ? "–" : Numbers.count(Math.round(x));
            rows.add(List.of(
                    diagnosis.draws().names().get(column),
                    value.apply(s.mean()),
                    Numbers.pretty(s.mcseMean(), 2),
                    Numbers.pretty(s.sd(), 3),
                    value.apply(s.quantile(0.05)),
                    value.apply(s.quantile(0.5)),
                    value.apply(s.quantile(0.95)),
                    Numbers.pretty(diagnosis.tauInt(column), 3),
                    count.apply(s.essBulk()),
                    count.apply(s.essTail()),
                    s.rHat() > 100 ? "> 100" : Numbers.fixed(s.rHat(), 3)));
        }
        return new TextTable("", rows, remarks);
    }

    public static Figure movesAndModes(Posterior posterior) {
        return Split.flowing(List.of(moves(posterior), modesAndEvidence(posterior)));
    }

    public static TextTable modesAndEvidence(Posterior posterior) {
        TextTable modes = modes(posterior.modes());
        return new TextTable(
                "",
                modes.rows(),
                Stream.concat(
                                modes.remarks().stream(),
                                posterior.evidence().stream().flatMap(found -> found.lines().stream()))
                        .toList());
    }

    /** A population's big jumps are its births and deaths. */
    public static TextTable moves(Posterior posterior) {
        return moves(posterior.acceptance(), posterior.census().isPresent() ? "birth or death" : "big jump");
    }

    public static TextTable moves(Acceptance acceptance) {
        return moves(acceptance, "big jump");
    }

    private static TextTable moves(Acceptance acceptance, String bigJump) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("move", "tried", "accepted (%)")));
        acceptance
                .tried()
                .forEach((kind, tried) -> rows.add(List.of(
                        kind == Step.Kind.BIG_JUMP
                                ? bigJump
                                : SettingsReader.wordFor(kind).replace('_', ' '),
                        Numbers.count(tried),
                        acceptance.share(kind).times(100).text())));
        long excursions = acceptance.tried().getOrDefault(Step.Kind.EXCURSION, 0L);
        int last = acceptance.byStage().isEmpty() ? 0 : acceptance.byStage().lastKey();
        for (int to = 1; to / 10 < last; to *= 10) {
            long accepted = acceptance.byStage().subMap(to / 10 + 1, to + 1).values().stream()
                    .mapToLong(count -> count)
                    .sum();
            rows.add(List.of(
                    to == 1 ? "… at stage 1" : "… at stages " + (to / 10 + 1) + " to " + to,
                    "",
                    Estimate.share(accepted, excursions).times(100).text()));
        }
        return new TextTable("", rows, List.of());
    }

    public static TextTable modes(ModeShares modes) {
        boolean exact = modes.shares().stream().anyMatch(share -> !Double.isNaN(share.exact()));
        double worstError = 50 / Math.sqrt(modes.judged());
        boolean rough = modes.judged() > 0 && worstError > 1;
        List<String> notes = new ArrayList<>();
        if (modes.shares().size() > 8)
            notes.add("And " + Numbers.count(modes.shares().size() - 8L, "smaller mode") + ".");
        double elsewhere =
                1 - modes.shares().stream().mapToDouble(ModeShares.Share::share).sum();
        if (!modes.shares().isEmpty() && elsewhere >= 0.02)
            notes.add(Numbers.fixed(100 * elsewhere, 0)
                    + "% of the time is spent outside these modes, or among peaks too faint to list.");
        if (rough)
            notes.add("The shares are estimated from " + Numbers.count(modes.judged(), "sample")
                    + ", so chance alone can change a share by ±" + Numbers.fixed(worstError, 0) + ".");
        boolean weighed = modes.shares().stream()
                .anyMatch(share -> !Double.isNaN(share.weight().value()));
        Stream<List<String>> rows = modes.shares().stream()
                .limit(8)
                .map(share -> List.of(
                        share.name() + (share.main() ? " (main)" : ""),
                        Numbers.fixed(100 * share.share(), rough ? 0 : 1),
                        exact
                                ? Numbers.fixed(100 * share.exact(), 1)
                                : share.weight().times(100).text()));
        return new TextTable(
                "",
                Stream.concat(Stream.of(List.of("mode", "time (%)", exact ? "exact (%)" : "weight (%)")), rows)
                        .map(row -> row.subList(0, exact || weighed ? 3 : 2))
                        .toList(),
                notes);
    }
}
