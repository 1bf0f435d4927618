package org.drexplorer.figure.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.method.SketchFigures;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.figure.table.ExcursionFilm;
import org.drexplorer.figure.table.PathFigure;
import org.drexplorer.figure.table.WorkedFigure;
import org.drexplorer.figure.table.internal.Chances;
import org.drexplorer.figure.table.internal.Factors;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.method.Sketch;
import org.drexplorer.study.story.Caption;
import org.drexplorer.study.story.Moment;
import org.drexplorer.study.story.internal.Products;
import org.drexplorer.targets.Model;

/**
 * One stop of an excursion's web page.
 *
 * @param table the content of an HTML table
 * @param working the same for the newest cell's two products, or empty
 * @param note says why the newest cell has its value
 */
record Slide(Figure picture, String caption, String table, String working, String note) {
    private static final int ROWS = 4;

    static List<Slide> of(Model model, Terrain terrain, RecordedExcursion recorded) {
        Moment end = Moment.atEnd(recorded);
        if (end.sketch().isPresent())
            return IntStream.rangeClosed(0, end.beat())
                    .mapToObj(beat -> Moment.atBeat(recorded, beat))
                    .map(moment -> new Slide(
                            SketchFigures.path(model, terrain, moment), caption(moment), factors(moment), "", ""))
                    .toList();
        WorkedTable table = new WorkedTable(recorded.excursion());
        return new ExcursionFilm(model, terrain, recorded, table)
                .cursors().stream()
                        .map(cursor -> new Slide(
                                new PathFigure(model, terrain, recorded, cursor, cursor, false).figure(),
                                caption(new Moment(recorded, cursor.j(), cursor.i(), 1)),
                                rows(table, cursor),
                                working(table, cursor),
                                end.worked(table, cursor.i(), cursor.j()).explanation()))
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
        int skipped = Math.max(0, cursor.j() - ROWS);
        int[] columns = IntStream.range(0, Math.min(table.stages(), ROWS))
                .map(k -> k == 0 ? 0 : k + skipped)
                .toArray();
        StringBuilder html = new StringBuilder(
                "<caption>Each cell holds the α of a path forward, above that of the same path backward. Column 0 decides the stages. A dash marks a path that cannot happen.</caption><tr><td></td>");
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
        boolean accepted =
                table.excursion().accepted() && cell.j() == table.excursion().stages();
        String kind = cell.i() > 0 ? "inner" : accepted ? "accepted" : "rejected";
        return "<td class=\"" + kind + (cell.equals(cursor) ? " newest" : "") + "\">"
                + alpha(table, cell.i(), cell.j(), cell.i() == cursor.i() && cell.j() < cursor.j())
                + alpha(table, cell.j(), cell.i(), cell.j() == cursor.j() && cell.i() > cursor.i()) + "</td>";
    }

    private static String alpha(WorkedTable table, int from, int to, boolean lit) {
        double log = Products.logAlpha(table, from, to);
        return "<div class=\"" + (from < to ? "forward" : "backward") + (lit ? " lit" : "") + "\" style=\"--a:"
                + (Double.isNaN(log) ? 0 : Math.round(100 * Math.exp(log))) + "%\">"
                + html(Chances.forms(log).stream()
                        .filter(form -> form.length() <= 6)
                        .findFirst()
                        .orElseThrow()) + "</div>";
    }

    private static String working(WorkedTable table, Cell cell) {
        Factors factors = Factors.of(Products.of(table, cell.i(), cell.j()), ROWS);
        return "<caption>" + html(factors.result(Products.logAlpha(table, cell.i(), cell.j())))
                + "</caption><tr><td></td><th scope=\"col\">forward " + factors.forwardPath()
                + "</th><th scope=\"col\">backward " + factors.backwardPath() + "</th></tr>"
                + factors.columns().stream()
                        .map(column -> "<tr><th scope=\"row\">" + html(column.name() + ", " + column.symbol()) + "</th>"
                                + factor(column.forward(), "forward", column.inTable())
                                + factor(column.backward(), "backward", column.inTable()) + "</tr>")
                        .collect(Collectors.joining())
                + "<tr><th scope=\"row\">product</th><td>" + factors.forwardProduct() + "</td><td>"
                + factors.backwardProduct() + "</td></tr>";
    }

    private static String factor(Factors.Entry entry, String way, boolean lit) {
        return "<td class=\"" + way + (lit ? " lit" : "") + "\"><small>" + entry.place() + "</small> "
                + html(entry.value()) + "</td>";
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
