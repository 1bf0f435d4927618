package org.drexplorer.figure.internal;

import java.util.List;
import org.drexplorer.figure.Arranged;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Split;

/** Plots that are to be compared. */
public final class Panels {
    private Panels() {}

    /** Side by side with one y axis on a wide page, and one above another on a tall one. */
    public static Figure sharingY(List<Plot> plots) {
        Figure row = new Matrix(List.of(plots));
        return new Arranged(
                plots,
                (sheet, area) -> (area.getWidth() > area.getHeight() ? row : Split.column(plots)).draw(sheet, area));
    }
}
