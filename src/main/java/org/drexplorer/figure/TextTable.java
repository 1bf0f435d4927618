package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.CsvText;

/** A table with a header row, above some sentences. It takes smaller type where it would not fit, and in print, where type has a least size, goes on below itself. */
public record TextTable(String heading, List<List<String>> rows, List<String> remarks) implements Figure {
    private static final double LEADING = 1.42;
    private static final double GAP = 1.2;
    private static final double LEAST_GAP = 0.7;

    /** At this font size, the headers and subscripts of a print are already as small as they may be. */
    private static final double MEASURING_SIZE = 7;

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

    /** A file leaves them to its caption. */
    private List<String> drawnRemarks() {
        return Print.current().isPresent() && rows.size() > 1 ? List.of() : remarks;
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
                        + drawnRemarks().stream()
                                .mapToDouble(remark -> 1.32
                                                * Text.of(remark)
                                                        .wrapped(width, em)
                                                        .size()
                                        + 0.15)
                                .sum());
    }

    /** Of each column, in font sizes. */
    private double[] widths(double gap) {
        return IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
                .mapToDouble(c -> IntStream.range(0, rows.size())
                                .mapToDouble(r -> cell(r, c).width(MEASURING_SIZE) / MEASURING_SIZE)
                                .max()
                                .orElse(0)
                        + gap)
                .toArray();
    }

    /** Columns move closer together if that keeps a print in one piece. */
    private double widestGap(double width) {
        if (Print.smallestText() == 0 || rows.isEmpty()) return GAP;
        double gap = (width / Print.smallestText() - Arrays.stream(widths(0)).sum())
                / rows.get(0).size();
        return gap < LEAST_GAP ? GAP : Math.min(GAP, gap);
    }

    /** Whether it stays in one piece at this width. On the screen it always does. */
    public boolean fitsAcross(double width) {
        return Arrays.stream(widths(LEAST_GAP)).sum() * Print.smallestText() <= width;
    }

    @Override
    public void draw(Sheet page, Rectangle2D area) {
        int columns = rows.isEmpty() ? 0 : rows.get(0).size();
        double[] widths = widths(widestGap(area.getWidth()));
        double natural = Arrays.stream(widths).sum();
        Sheet sheet = page.shrunkUntil(
                Math.min(page.em(), area.getWidth() / natural), em -> height(area.getWidth(), em) <= area.getHeight());
        double em = sheet.em();
        Rectangle2D rest = sheet.paragraph(Text.of(heading).strong(), area);
        for (int from = 1; from < columns; ) {
            int to = from + 1;
            while (to < columns
                    && (widths[0] + Arrays.stream(widths, from, to + 1).sum()) * em <= 1.001 * area.getWidth()) to++;
            drawBlock(
                    sheet,
                    rest,
                    IntStream.concat(IntStream.of(0), IntStream.range(from, to)).toArray(),
                    widths);
            rest = Sheet.below(rest, (LEADING * rows.size() + 0.4) * em);
            from = to;
        }
        for (String remark : drawnRemarks())
            rest = Sheet.below(sheet.paragraph(Text.of(remark).in(Ink.MUTED), rest), 0.15 * em);
    }

    private void drawBlock(Sheet sheet, Rectangle2D area, int[] columns, double[] widths) {
        double em = sheet.em();
        double natural = Arrays.stream(columns).mapToDouble(c -> widths[c]).sum() * em;
        double stretch = Math.max(1, Math.min(1.5, area.getWidth() / natural));
        for (int r = 0; r < rows.size(); r++) {
            double top = area.getY() + r * LEADING * em;
            if (r % 2 == 1)
                sheet.fill(new Rectangle2D.Double(area.getX(), top, natural * stretch, LEADING * em), Ink.GRID, 0.55);
            double right = area.getX();
            for (int c : columns) {
                right += widths[c] * em * stretch;
                sheet.write(
                        cell(r, c),
                        c == 0 ? area.getX() + 0.3 * em : right - 0.3 * em,
                        top + LEADING * em / 2,
                        c == 0 ? Sheet.LEFT : Sheet.RIGHT);
            }
        }
    }

    @Override
    public Stream<List<Object>> data() {
        return rows.stream()
                .skip(1)
                .flatMap(row -> IntStream.range(1, row.size())
                        .mapToObj(c -> List.of("table", row.get(0), rows.get(0).get(c), "", row.get(c))));
    }
}
