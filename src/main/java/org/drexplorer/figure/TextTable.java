package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.CsvText;

/** A table with a header row, above some sentences. It takes smaller type where it would not fit. */
public record TextTable(String heading, List<List<String>> rows, List<String> remarks) implements Figure {
    private static final double LEADING = 1.42;
    private static final double GAP = 1.2;

    /** The table for pasting into a spreadsheet, with its remarks below. */
    public String tabSeparated() {
        return Stream.concat(
                        rows.stream()
                                .map(row -> row.stream()
                                        .map(cell -> CsvText.asText(
                                                Numbers.untypeset(cell).replaceAll("\\s+", " ")))
                                        .collect(Collectors.joining("\t"))),
                        remarks.stream().map(CsvText::asText))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private Text cell(int row, int column) {
        Text text = Text.of(rows.get(row).get(column));
        return row == 0 ? text.strong().sized(Text.SMALL) : text;
    }

    private double height(double width, double em) {
        return em
                * (LEADING * rows.size()
                        + 0.4
                        + 1.32 * Text.of(heading).strong().wrapped(width, em).size()
                        + remarks.stream()
                                .mapToDouble(remark -> 1.32
                                                * Text.of(remark)
                                                        .wrapped(width, em)
                                                        .size()
                                        + 0.15)
                                .sum());
    }

    @Override
    public void draw(Sheet page, Rectangle2D area) {
        int columns = rows.isEmpty() ? 0 : rows.get(0).size();
        double[] widths = IntStream.range(0, columns)
                .mapToDouble(c -> IntStream.range(0, rows.size())
                                .mapToDouble(r -> cell(r, c).width(10) / 10)
                                .max()
                                .orElse(0)
                        + GAP)
                .toArray();
        double natural = Arrays.stream(widths).sum();
        double em = Math.min(page.em(), area.getWidth() / natural);
        while (em > 2 && height(area.getWidth(), em) > area.getHeight()) em *= 0.96;
        Sheet sheet = page.withFont(em);
        Rectangle2D rest = sheet.paragraph(Text.of(heading).strong(), area);
        double stretch = Math.min(1.5, area.getWidth() / (natural * em));
        for (int r = 0; r < rows.size(); r++) {
            double top = rest.getY() + r * LEADING * em;
            if (r % 2 == 1)
                sheet.fill(
                        new Rectangle2D.Double(rest.getX(), top, natural * em * stretch, LEADING * em), Ink.GRID, 0.55);
            double right = rest.getX();
            for (int c = 0; c < columns; c++) {
                right += widths[c] * em * stretch;
                sheet.write(
                        cell(r, c),
                        c == 0 ? rest.getX() + 0.3 * em : right - 0.3 * em,
                        top + LEADING * em / 2,
                        c == 0 ? Sheet.LEFT : Sheet.RIGHT);
            }
        }
        rest = Sheet.below(rest, (LEADING * rows.size() + 0.4) * em);
        for (String remark : remarks)
            rest = Sheet.below(sheet.paragraph(Text.of(remark).in(Ink.MUTED), rest), 0.15 * em);
    }

    @Override
    public Stream<List<Object>> data() {
        return rows.stream()
                .skip(1)
                .flatMap(row -> IntStream.range(1, row.size())
                        .mapToObj(c -> List.of("table", row.get(0), rows.get(0).get(c), "", row.get(c))));
    }
}
