package org.drexplorer.figure.tuning;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Rate;
import org.drexplorer.targets.Model;

/** Before and after: a bar for each setting's payoff, split between the first jump and the later stages. */
public final class PinnedFigure {
    /** One setting, under a name such as "now". */
    public record Row(String name, Tuning tuning, Rate all, Rate later) {
        /** The setting and its payoff as one line of text. */
        public String describe(Model model) {
            return name + ": " + settings(model, tuning) + ": " + all.text();
        }
    }

    private static final int MOST_JUMPS = 3;

    private PinnedFigure() {}

    /** Each row after the first is also given as a multiple of the first. */
    public static Figure of(KnownModes modes, List<Row> rows) {
        return of(modes, rows, CostMeasure.EVALUATIONS);
    }

    /** The same for rates in any measure of cost. */
    public static Figure of(KnownModes modes, List<Row> rows, CostMeasure cost) {
        double longest = rows.stream()
                .map(Row::all)
                .filter(Rate::isKnown)
                .mapToDouble(rate -> rate.value() + rate.estimate().error())
                .max()
                .orElse(1);
        Plot plot = new Plot(
                "pinned",
                Axis.of("", PayoffFigure.unit(modes, cost), new Range(0, 1.45 * longest)),
                Axis.named("", List.of(""))
                        .over(new Range(0, Math.max(2, rows.size())))
                        .flipped(),
                IntStream.range(0, rows.size())
                        .mapToObj(k -> bar(
                                modes.model(),
                                rows.get(k),
                                k,
                                k == 0
                                        ? ""
                                        : comparison(
                                                rows.get(0).all(), rows.get(k).all())))
                        .toList());
        return plot.titled(
                "Before and after", Key.box("first jump", Ink.FIRST, 1), Key.box("later stages", Ink.LATER, 1));
    }

    private static String comparison(Rate first, Rate rate) {
        if (!first.isKnown() || !rate.isKnown()) return "";
        if (Math.abs(rate.value() - first.value())
                < 2 * Math.hypot(rate.estimate().error(), first.estimate().error())) return "  about the same";
        return "  × " + Numbers.pretty(rate.value() / first.value(), 2);
    }

    private static Mark bar(Model model, Row row, int index, String comparison) {
        return new Mark() {
            @Override
            public void draw(Sheet page, Frame frame) {
                Sheet sheet = page.withFont(Math.min(page.em(), (frame.py(1) - frame.py(0)) / 2.5));
                double em = sheet.em();
                double left = frame.area().getX() + 0.3 * em;
                double top = frame.py(index + 0.5) - 0.05 * em;
                sheet.write(
                        Text.small(row.name() + ": " + settings(model, row.tuning()))
                                .fitted(frame.area().getWidth() - 0.6 * em, em),
                        left,
                        top - 0.55 * em,
                        Sheet.LEFT);
                double middle = top + 0.55 * em;
                if (!row.all().isKnown()) {
                    sheet.write(Text.note(row.all().text()), left, middle, Sheet.LEFT);
                    return;
                }
                Estimate all = row.all().estimate();
                double split = frame.px(all.value() - row.later().value());
                sheet.fill(new Rectangle2D.Double(frame.px(0), top, split - frame.px(0), 1.1 * em), Ink.FIRST, 1);
                sheet.fill(new Rectangle2D.Double(split, top, frame.px(all.value()) - split, 1.1 * em), Ink.LATER, 1);
                double end = frame.px(all.value() + all.error());
                sheet.line(frame.px(all.value() - all.error()), middle, end, middle, Pen.of(Ink.TEXT, 1.4));
                sheet.write(
                        Text.of(all.text() + comparison)
                                .strong()
                                .fitted(frame.area().getMaxX() - end - 0.7 * em, em),
                        end + 0.4 * em,
                        middle,
                        Sheet.LEFT);
            }

            @Override
            public Stream<List<Object>> data() {
                Estimate all = row.all().ifKnown();
                return Stream.of(List.of(
                        row.name() + ": " + settings(model, row.tuning()) + " (value: standard error)",
                        all.value(),
                        index + 1,
                        all.error()));
            }
        };
    }

    /** The jumps and the stages, in the symbols of the proposal panel. */
    public static String settings(Model model, Tuning tuning) {
        if (tuning.rule().learns()) return tuning.rule().label();
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < tuning.jumps().size(); i++) {
            if (tuning.jumps().get(i) instanceof Jump.Single single)
                parts.add(
                        "σ(" + model.variables().get(i).quantity().symbol() + ") " + Numbers.pretty(single.sigma(), 3));
            if (tuning.jumps().get(i) instanceof Jump.Triple t)
                parts.add("σ₁ " + Numbers.pretty(t.sigma1(), 3) + ", σ₂ " + Numbers.pretty(t.sigma2(), 3) + ", μ "
                        + Numbers.pretty(t.mu(), 7) + ", Na " + Numbers.pretty(t.na(), 7)
                        + (tuning.stages() > 1 && tuning.rule().uses("nb") ? ", Nb " + Numbers.pretty(t.nb(), 7) : ""));
        }
        String shown = parts.size() > MOST_JUMPS
                ? parts.get(0) + " and " + (parts.size() - 1) + " more jumps"
                : String.join(", ", parts);
        return parts.isEmpty()
                ? "no jump"
                : shown + ", "
                        + (tuning.rule().uses(Tuning.STAGES)
                                ? Numbers.count(tuning.stages(), "stage")
                                : tuning.rule().label());
    }
}
