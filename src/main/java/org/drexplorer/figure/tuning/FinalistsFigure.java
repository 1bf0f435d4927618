package org.drexplorer.figure.tuning;

import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Estimate;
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

/** The tuner's finalists side by side: a bar for each one's least ESS for the cost, with one standard error. */
public final class FinalistsFigure {
    /** What a row is among the others. */
    public enum Role {
        WINNER,
        FINALIST,
        GIVEN
    }

    /**
     * One setting, as a real chain measured it.
     *
     * @param note what is wrong with it in a few words, or empty
     */
    public record Row(String title, String settings, Estimate leastEss, String note, Role role) {
        /** All of it as one line of text. */
        public String describe() {
            return name() + ": " + settings + ": " + leastEss.text() + (note.isEmpty() ? "" : ", " + note);
        }

        private String name() {
            return role == Role.WINNER ? title + " (the winner)" : title;
        }

        private double reach() {
            return leastEss.value() + (leastEss.error() > 0 ? leastEss.error() : 0);
        }
    }

    /** In font sizes. */
    private static final double ROW_HEIGHT = 4;

    private FinalistsFigure() {}

    /** The longest bar comes first. The unit is that of the cost, in the plural. */
    public static Figure of(List<Row> finalists, String unit) {
        List<Row> rows = finalists.stream()
                .sorted(Comparator.comparingDouble(
                        row -> row.leastEss().value() > 0 ? -row.leastEss().value() : 0))
                .toList();
        double longest = rows.stream()
                .mapToDouble(Row::reach)
                .filter(reach -> reach > 0)
                .max()
                .orElse(1);
        return new Plot(
                        "finalists",
                        Axis.of("", "least ESS in 1,000 " + unit, new Range(0, 1.3 * longest))
                                .meaning(
                                        "The effective sample size of the worst parameter or mode, in a real chain. Longer is better"),
                        Axis.named("", List.of(""))
                                .over(new Range(0, rows.size()))
                                .flipped(),
                        IntStream.range(0, rows.size())
                                .mapToObj(k -> bar(rows.get(k), k))
                                .toList())
                .titled("The finalists", Key.line("± 1 standard error", Pen.of(Ink.TEXT, 1.4)))
                .remarking(rows.stream()
                        .filter(row -> !row.note().isEmpty())
                        .map(row -> row.name() + ": " + row.note())
                        .toList());
    }

    private static Mark bar(Row row, int index) {
        Estimate score = row.leastEss();
        Ink ink = switch (row.role()) {
            case WINNER -> Ink.ACCEPTED;
            case FINALIST -> Ink.CHAIN_3;
            case GIVEN -> Ink.FAINT;
        };
        return new Mark() {
            @Override
            public void draw(Sheet page, Frame frame) {
                Sheet sheet = page.withFont(Math.min(page.em(), (frame.py(1) - frame.py(0)) / ROW_HEIGHT));
                double em = sheet.em();
                double left = frame.area().getX() + 0.4 * em;
                double right = frame.area().getMaxX() - 0.4 * em;
                double middle = frame.py(index + 0.5);
                Text name = Text.of(row.name()).strong().fitted(right - left, em);
                sheet.write(name, left, middle - 1.25 * em, Sheet.LEFT);
                double afterName = left + name.width(em) + 0.8 * em;
                sheet.write(
                        Text.of(sheet.isPrint() ? "" : row.note())
                                .in(Ink.REJECTED)
                                .fitted(right - afterName, em),
                        afterName,
                        middle - 1.25 * em,
                        Sheet.LEFT);
                sheet.write(Text.note(row.settings()).fitted(right - left, em), left, middle + 1.2 * em, Sheet.LEFT);
                double end = frame.px(0);
                if (score.value() > 0) {
                    sheet.fill(
                            new Rectangle2D.Double(end, middle - 0.55 * em, frame.px(score.value()) - end, 1.1 * em),
                            ink,
                            1);
                    end = frame.px(row.reach());
                    sheet.line(
                            frame.px(Math.max(0, 2 * score.value() - row.reach())),
                            middle,
                            end,
                            middle,
                            Pen.of(Ink.TEXT, 1.4));
                }
                sheet.write(
                        Text.of(score.text()).fitted(right - end - 0.4 * em, em), end + 0.4 * em, middle, Sheet.LEFT);
            }

            @Override
            public String probe(double x, double y) {
                return Math.floor(y) == index ? row.describe() : "";
            }

            @Override
            public Stream<List<Object>> data() {
                return Stream.of(List.of(
                        row.name() + ": " + row.settings() + " (value: standard error)",
                        score.value(),
                        index + 1,
                        score.error()));
            }
        };
    }
}
