package org.drexplorer.figure.table;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Arranged;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.Text;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.targets.Model;

/** An excursion as an animation: its path beside its table, cell by cell at first and then ever faster. */
public record ExcursionFilm(Model model, Terrain terrain, RecordedExcursion recorded, WorkedTable table) {
    /** The stages whose cells a film shows one by one. */
    private static final int PLAYED_IN_FULL = 2;

    public Figure at(Cell cursor) {
        double rows = AlphaFigure.rowsAt(table.stages(), cursor);
        String heading = "Alpha table: " + AlphaFigure.stateAt(recorded, table, cursor);
        return Split.flowing(List.of(
                new PathFigure(model, terrain, recorded, cursor, cursor, false).figure(),
                AlphaFigure.zoomable(heading, table, cursor, cursor, rows)));
    }

    /** The cells at which a reader who steps through it stops. */
    public List<Cell> cursors() {
        return cursors(AlphaFigure.NUMBERED);
    }

    /** Every cell of so many stages, and then the ends of ever fewer rows. */
    private List<Cell> cursors(int inFull) {
        List<Cell> cursors = new ArrayList<>(List.of(Cell.FIRST));
        for (Cell cell = Cell.FIRST; cell.decided() < table.stages(); cursors.add(cell)) {
            cell = cell.decided() < inFull
                    ? cell.next(table.stages())
                    : new Cell(0, Math.min(table.stages(), cell.j() + Math.max(1, cell.j() / 5)));
        }
        return cursors;
    }

    public Film film(Scenario scenario) {
        List<Cell> cursors = cursors(PLAYED_IN_FULL);
        return new Film(
                cursors.stream()
                        .map(cursor -> Drawing.of("Excursion", subtitled(cursor), Map.of(), scenario))
                        .toList(),
                cursors.stream().map(this::delay).toList());
    }

    /** In hundredths of a second. The first frame of each subtitle stays long enough to begin reading. */
    private int delay(Cell cursor) {
        if (cursor.decided() == table.stages()) return 350;
        return cursor.j() == 1 ? 220 : cursor.j() <= PLAYED_IN_FULL ? 70 : cursor.j() <= AlphaFigure.NUMBERED ? 50 : 25;
    }

    private String subtitle(Cell cursor) {
        if (cursor.decided() == table.stages())
            return recorded.excursion().accepted()
                    ? "Stage " + Numbers.count(table.stages()) + " is accepted, and the chain moves there."
                    : "Every stage is rejected, so the chain stays at point 0.";
        if (cursor.j() == 1) return "The first stage jumps from point 0 to point 1, and is rejected.";
        return "Later stages try again. Each adds a row to the table, whose first cell is its chance.";
    }

    /** Every frame keeps the same room for its subtitle, so that the plots hold still. */
    private Figure subtitled(Cell cursor) {
        Figure figure = at(cursor);
        return new Arranged(List.of(figure), (sheet, area) -> {
            double room = (0.4 + 1.32 * Math.ceil(52 * sheet.em() / area.getWidth())) * sheet.em();
            figure.draw(
                    sheet, new Rectangle2D.Double(area.getX(), area.getY(), area.getWidth(), area.getHeight() - room));
            sheet.paragraph(Text.of(subtitle(cursor)), Sheet.below(area, area.getHeight() - room + 0.4 * sheet.em()));
        });
    }
}
