package org.drexplorer.figure.tuning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.chain.ProposalPlot;
import org.drexplorer.figure.chain.internal.JumpHandles;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.NamedModes;
import org.drexplorer.study.payoff.internal.Change;
import org.drexplorer.study.payoff.internal.Origin;

/** The proposal along one variable, centred on the mode that the excursions leave, over all the modes. */
public record OverModes(Origin origin, Tuning tuning, int variable) {
    /** The id of its plot. */
    public static final String PLOT = "jump";

    private static final Pen FIRST = Pen.of(Ink.FIRST, 2);
    private static final Pen LATER = Pen.of(Ink.LATER, 1.5).dash();

    /** Heights are compressed so that the mode that is left is at most this far below the highest, in logarithms. */
    private static final double DEEPEST = 1.2;

    private static final double LOWEST_SHOWN = 0.06;
    private static final int MOST_OTHERS = 3;

    /** A mode as a Gaussian along the variable, with a height from 0 to 1. */
    private record Bump(int mode, double at, double width, double height) {}

    private NamedModes named() {
        return origin.modes().named();
    }

    private double centre() {
        return origin.centre(variable);
    }

    private Optional<Jump.Moving> jump() {
        return tuning.jumpAt(variable, 1) instanceof Jump.Moving moving ? Optional.of(moving) : Optional.empty();
    }

    private double aim() {
        return Arrays.stream(origin.aims(variable))
                .findFirst()
                .orElseGet(() -> origin.model().variables().get(variable).step());
    }

    /** It holds the advised place too. It widens only in steps, so that most retunes leave the modes where they are. */
    Axis axis(Optional<Change> advised) {
        double needed = jump().map(jump -> jump instanceof Jump.Triple t
                        ? Math.max(t.mu() + 2 * t.sigma2(), 2 * t.sigma1())
                        : 2.5 * jump.reach())
                .orElse(0.0);
        needed = Math.max(
                needed,
                1.1
                        * Math.abs(advised.flatMap(change -> jump().flatMap(jump -> offsetOf(change, jump)))
                                .orElse(0.0)));
        double half = 1.7 * Math.abs(aim());
        while (half < needed) half *= 1.4;
        return Axis.of(origin.model().variables().get(variable), Range.around(centre(), half));
    }

    private List<Bump> bumps(Range view) {
        int[] seen = IntStream.range(0, named().count())
                .filter(mode -> view.contains(centre() + origin.offsetOf(mode, variable)))
                .toArray();
        double top = Arrays.stream(seen)
                .mapToDouble(mode -> named().peak(mode).logDensity())
                .max()
                .orElseThrow();
        double compression = Math.max(1, (top - named().peak(origin.mode()).logDensity()) / DEEPEST);
        return Arrays.stream(seen)
                .mapToObj(mode -> new Bump(
                        mode,
                        centre() + origin.offsetOf(mode, variable),
                        Math.max(view.width() / 1000, named().width(mode, variable)),
                        Math.exp((named().peak(mode).logDensity() - top) / compression)))
                .filter(bump -> bump.height() > LOWEST_SHOWN)
                .toList();
    }

    /** Grey bands that carry the modes down into the plot below. */
    List<Mark> bands(Range view) {
        return bumps(view).stream()
                .filter(bump -> named().peak(bump.mode()).logDensity()
                        > named().peak(origin.mode()).logDensity() - 5)
                .map(bump -> Mark.span(bump.at() - 2 * bump.width(), bump.at() + 2 * bump.width(), Ink.FAINT, 0.3))
                .toList();
    }

    /** Names the bands, at the top of a plot that has no curves of the modes. */
    Mark names(Range view) {
        return (sheet, frame) -> bumps(view)
                .forEach(bump -> sheet.write(
                        Text.small(bump.mode() == origin.mode() ? "start" : "mode"),
                        frame.px(bump.at()),
                        frame.area().getY() + 0.65 * sheet.em(),
                        Sheet.CENTRE));
    }

    List<Key> keys() {
        return List.of(Key.box("modes", Ink.FAINT, 1), Key.line("first jump", FIRST), Key.line("later", LATER));
    }

    Plot plot(Optional<Change> advised) {
        Axis x = axis(advised);
        double top = jump().map(OverModes::highestPossible).orElse(1.0);
        List<Bump> bumps = bumps(x.range());
        List<Mark> marks = new ArrayList<>();
        for (Bump bump : bumps)
            marks.add(Curve.of(
                            "mode " + NamedModes.nameOf(bump.mode()),
                            Range.around(bump.at(), 4 * bump.width()).grid(41),
                            at -> top * bump.height() * Math.exp(-Math.pow((at - bump.at()) / bump.width(), 2) / 2),
                            Pen.of(Ink.FAINT, 0))
                    .shaded(0.75));

        double side = Math.signum(aim());
        jump().ifPresent(jump -> {
            boolean withLater = tuning.rule().uses("nb") && jump instanceof Jump.Triple;
            double[] xs = ProposalPlot.grid(jump, centre(), x.range());
            if (withLater) marks.add(ProposalPlot.density("q_b", xs, centre(), jump.later(), LATER));
            marks.add(ProposalPlot.density("q_a", xs, centre(), jump.first(), FIRST)
                    .shaded(0.15));
            advised.ifPresent(change -> offsetOf(change, jump)
                    .ifPresent(
                            offset -> marks.add(Strips.advised(centre() + side * offset, "try " + change.symbol()))));
            if (tuning.rule().uses("na")) marks.addAll(JumpHandles.of(jump, centre(), side, withLater));
        });
        marks.add(letters(bumps));
        marks.add(new Readout((at, y) -> "Drag a handle to retune, and scroll to zoom"));
        return new Plot(PLOT, x, Axis.named("", List.of("")).over(new Range(-0.16 * top, 1.12 * top)), marks);
    }

    /** No Na or Nb takes a density above this, so a drag of either leaves the axis alone. */
    private static double highestPossible(Jump.Moving jump) {
        if (!(jump instanceof Jump.Triple t)) return Math.exp(jump.first().logDensity(0));
        return Math.exp(Math.max(
                t.withWeights(1, 1).first().logDensity(0),
                t.withWeights(0, 0).first().logDensity(t.mu())));
    }

    /** Where a change would put its handle, if that is here. */
    private Optional<Double> offsetOf(Change change, Jump.Moving jump) {
        String name = origin.model().jumping().get(variable).name();
        return Map.of(
                        "mu",
                        change.to(),
                        "sigma",
                        change.to(),
                        "sigma1",
                        -change.to(),
                        "sigma2",
                        jump.reach() + change.to())
                .entrySet()
                .stream()
                .filter(place -> change.key().equals(JumpKeys.key(name, place.getKey())))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** Under the baseline, the mode that is left first, and then as many of the heaviest as do not collide. */
    private Mark letters(List<Bump> bumps) {
        return (sheet, frame) -> {
            List<Double> taken = new ArrayList<>();
            for (Bump bump : bumps.stream()
                    .sorted(Comparator.comparing(other -> other.mode() != origin.mode()))
                    .toList()) {
                boolean left = bump.mode() == origin.mode();
                double x = frame.px(bump.at());
                if (taken.stream()
                                .anyMatch(other ->
                                        Math.abs(other - x) < (other.equals(taken.get(0)) ? 2.6 : 1.4) * sheet.em())
                        || Math.abs(x - frame.area().getCenterX())
                                > frame.area().getWidth() / 2 - sheet.em()) continue;
                taken.add(x);
                Text letter = Text.small((left ? "from " : "") + NamedModes.nameOf(bump.mode()));
                sheet.label(
                        left ? letter.strong() : letter,
                        x,
                        (frame.py(0) + frame.area().getMaxY()) / 2,
                        Sheet.CENTRE,
                        Ink.PAPER);
            }
        };
    }

    /** The jumps of the other parameters, as a sentence; empty if there are none. */
    String others() {
        List<String> moved = IntStream.range(0, tuning.jumps().size())
                .filter(i -> i != variable && tuning.jumpAt(i, 1) instanceof Jump.Moving)
                .mapToObj(i -> origin.model().jumping().get(i).quantity().symbol()
                        + (tuning.jumpAt(i, 1) instanceof Jump.Triple ? " (μ = " : " (σ = ")
                        + Numbers.pretty(((Jump.Moving) tuning.jumpAt(i, 1)).reach(), 3) + ")")
                .toList();
        if (moved.isEmpty()) return "";
        return "Each stage also moves " + String.join(", ", moved.subList(0, Math.min(MOST_OTHERS, moved.size())))
                + (moved.size() > MOST_OTHERS ? " and " + (moved.size() - MOST_OTHERS) + " more" : "")
                + (IntStream.range(0, tuning.jumps().size()).allMatch(i -> tuning.jumpAt(i, 1) instanceof Jump.Moving)
                        ? "."
                        : ". The rest stay, so a mode may be entered off its peak.");
    }
}
