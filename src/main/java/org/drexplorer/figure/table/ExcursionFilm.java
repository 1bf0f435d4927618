package org.drexplorer.figure.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.Split;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.targets.Model;

/** An excursion as an animation: its path beside its table, cell by cell at first and then ever faster. */
public record ExcursionFilm(Model model, Terrain terrain, RecordedExcursion recorded, WorkedTable table) {
    public Figure at(Cell cursor) {
        double rows = AlphaFigure.rowsAt(table.stages(), cursor);
        String heading = "Alpha table: " + AlphaFigure.stateAt(recorded, table, cursor);
        return Split.flowing(List.of(
                new PathFigure(model, terrain, recorded, cursor, cursor, false).figure(),
                AlphaFigure.zoomable(heading, table, cursor, cursor, rows)));
    }

    /** The cells at which the animation stops. */
    public List<Cell> cursors() {
        List<Cell> cursors = new ArrayList<>(List.of(Cell.FIRST));
        for (Cell cell = Cell.FIRST; cell.decided() < table.stages(); cursors.add(cell)) {
            cell = cell.decided() < AlphaFigure.NUMBERED
                    ? cell.next(table.stages())
                    : new Cell(0, Math.min(table.stages(), cell.j() + Math.max(1, cell.j() / 5)));
        }
        return cursors;
    }

    public Film film(Scenario scenario) {
        List<Cell> cursors = cursors();
        return new Film(
                cursors.stream()
                        .map(cursor -> Drawing.of("Excursion", at(cursor), Map.of(), scenario))
                        .toList(),
                cursors.stream()
                        .map(cursor ->
                                cursor.decided() == table.stages() ? 300 : cursor.j() <= AlphaFigure.NUMBERED ? 55 : 14)
                        .toList());
    }
}
