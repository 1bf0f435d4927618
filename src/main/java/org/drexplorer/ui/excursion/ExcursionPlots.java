package org.drexplorer.ui.excursion;

import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.method.SketchFigures;
import org.drexplorer.figure.method.WorkedSketch;
import org.drexplorer.figure.table.AlphaFigure;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.figure.table.PathFigure;
import org.drexplorer.figure.table.StageStrip;
import org.drexplorer.figure.table.WorkedFigure;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.story.Moment;
import org.drexplorer.ui.plot.PlotContent;

/** What the linked plots of the Excursion tab show. */
final class ExcursionPlots {
    private ExcursionPlots() {}

    /**
     * How far the excursion is played, which all the plots share.
     *
     * @param focus the selected cell
     * @param rows the table's rows in view
     */
    record Position(WorkedExcursion worked, Moment moment, Cell focus, double rows) {
        /** A sandbox is an excursion of step 0, which only its points can bring back. */
        Recipe recipe(NamedPlot plot) {
            Recipe recipe = Viewpoint.at(plot.inWindow(), moment)
                    .with(Viewpoint.FOCUS, focus)
                    .with(Viewpoint.ROWS, rows);
            return moment.recorded().step() > 0
                    ? recipe
                    : recipe.without(Viewpoint.EXCURSION)
                            .with(
                                    Viewpoint.SANDBOX,
                                    moment.excursion().path().stream()
                                            .map(state -> state.point()[0])
                                            .toList());
        }
    }

    record PathOnTarget(Position at, Terrain terrain) implements PlotContent {
        @Override
        public Figure figure() {
            WorkedExcursion worked = at.worked();
            if (worked.isSketched()) return SketchFigures.path(worked.model(), terrain, at.moment());
            Cell cursor = new Cell(at.moment().column(), at.moment().stage());
            return new PathFigure(worked.model(), terrain, worked.recorded(), cursor, at.focus(), worked.placed())
                    .figure();
        }

        @Override
        public Recipe recipe() {
            return at.recipe(NamedPlot.PATH);
        }
    }

    record AlphaCells(Position at) implements PlotContent {
        @Override
        public Figure figure() {
            return at.worked().isSketched()
                    ? SketchFigures.words(at.moment())
                    : AlphaFigure.explored(at.moment(), at.worked().table(), at.focus(), at.rows());
        }

        @Override
        public Recipe recipe() {
            return at.recipe(NamedPlot.ALPHA_TABLE);
        }
    }

    record ChosenCell(Position at) implements PlotContent {
        @Override
        public Figure figure() {
            return at.worked().isSketched()
                    ? new WorkedSketch(at.moment())
                    : WorkedFigure.of(at.moment(), at.worked().table(), at.focus());
        }

        @Override
        public Recipe recipe() {
            return at.recipe(NamedPlot.WORKED_CELL);
        }
    }

    record Stages(Position at) implements PlotContent {
        @Override
        public Figure figure() {
            return StageStrip.of(at.moment());
        }

        @Override
        public Recipe recipe() {
            return at.recipe(NamedPlot.STAGES);
        }
    }
}
