package org.drexplorer.figure.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.method.SketchFigures;
import org.drexplorer.figure.table.AlphaFigure;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.figure.table.ExcursionFilm;
import org.drexplorer.figure.table.PathFigure;
import org.drexplorer.figure.table.WorkedFigure;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.method.Sketch;
import org.drexplorer.study.story.Caption;
import org.drexplorer.study.story.Moment;
import org.drexplorer.targets.Model;

/**
 * One stop of an excursion's web page.
 *
 * @param table the content of an HTML table
 * @param note says why the newest cell has its value
 */
record Slide(Figure picture, String caption, String table, String note) {
    static List<Slide> of(Model model, Terrain terrain, RecordedExcursion recorded) {
        Moment end = Moment.atEnd(recorded);
        if (end.sketch().isPresent())
            return IntStream.rangeClosed(0, end.beat())
                    .mapToObj(beat -> Moment.atBeat(recorded, beat))
                    .map(moment ->
                            new Slide(SketchFigures.path(model, terrain, moment), caption(moment), factors(moment), ""))
                    .toList();
        WorkedTable table = new WorkedTable(recorded.excursion());
        return new ExcursionFilm(model, terrain, recorded, table)
                .cursors().stream()
                        .map(cursor -> new Slide(
                                new PathFigure(model, terrain, recorded, cursor, cursor, false).figure(),
                                caption(new Moment(recorded, cursor.j(), cursor.i(), 1)),
                                rows(table, cursor),
                                "Cell (" + cursor.i() + ", " + cursor.j() + "). "
                                        + end.worked(table, cursor.i(), cursor.j())
                                                .explanation()))
                        .toList();
    }

    private static String caption(Moment moment) {
        return Caption.of(moment, Optional.empty(), Optional.empty());
    }

    /** Text for HTML, with real subscripts. */
    static String html(String text) {
        return StringEscapeUtils.escapeXml10(text)
                .replace("&apos;", "&#39;")
                .replaceAll("_\\{([^}]*)}", "<sub>$1</sub>")
                .replaceAll("\\^\\{([^}]*)}", "<sup>$1</sup>");
    }

    /** The last rows up to the cursor: the column that decides, and the last few. */
    private static String rows(WorkedTable table, Cell cursor) {
        int skipped = Math.max(0, cursor.j() - AlphaFigure.NUMBERED);
        int[] columns = IntStream.range(0, Math.min(table.stages(), AlphaFigure.NUMBERED))
                .map(k -> k == 0 ? 0 : k + skipped)
                .toArray();
        StringBuilder html = new StringBuilder(
                "<caption>α of the path from point <i>i</i> (across) to stage <i>j</i> (down). Column 0 holds the acceptance probability of each stage.</caption><tr><td></td>");
        for (int i : columns) html.append("<th scope=\"col\">").append(i).append("</th>");
        for (int j = skipped + 1; j <= cursor.j(); j++) {
            html.append("</tr><tr><th scope=\"row\">").append(j).append("</th>");
            for (int i : columns)
                html.append(
                        i < j && new Cell(i, j).isDoneAt(cursor) ? cell(table, new Cell(i, j), cursor) : "<td></td>");
        }
        return html + "</tr>";
    }

    private static String cell(WorkedTable table, Cell cell, Cell cursor) {
        double alpha = table.alpha(cell.i(), cell.j());
        boolean accepted =
                table.excursion().accepted() && cell.j() == table.excursion().stages();
        String kind =
                cell.i() > 0 ? (Double.isNaN(alpha) ? "unreachable" : "inner") : accepted ? "accepted" : "rejected";
        String number = Double.isNaN(alpha)
                ? "·"
                : alpha == 0 || alpha == 1
                        ? Numbers.fixed(alpha, 0)
                        : alpha < 0.005 ? "≈0" : alpha >= 0.995 ? "≈1" : Numbers.fixed(alpha, 2);
        return "<td class=\"" + kind + (cell.equals(cursor) ? " newest" : "") + "\">"
                + (cell.i() > 0 ? "" : accepted ? "✓" : "✗") + number + "</td>";
    }

    private static String factors(Moment moment) {
        Sketch sketch = moment.sketch().orElseThrow();
        return "<caption>" + html(sketch.formula()) + " = min(1, the product of these ratios)</caption>"
                + sketch.factors().stream()
                        .map(factor -> "<tr><th scope=\"row\">" + html(factor.above() + " / " + factor.below())
                                + "</th><td class=\"inner\">"
                                + (moment.beat() < factor.beat()
                                        ? "…"
                                        : WorkedFigure.number(factor.logAbove() - factor.logBelow()))
                                + "</td></tr>")
                        .collect(Collectors.joining());
    }
}
