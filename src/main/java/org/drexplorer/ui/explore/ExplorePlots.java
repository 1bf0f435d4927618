package org.drexplorer.ui.explore;

import java.util.List;
import java.util.Optional;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.chain.ModeMarks;
import org.drexplorer.figure.chain.Overlay;
import org.drexplorer.figure.chain.TargetFigure;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.figure.method.WorkedSketch;
import org.drexplorer.figure.table.AlphaFigure;
import org.drexplorer.figure.table.StageStrip;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Terrain;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.story.Moment;
import org.drexplorer.targets.MovableModes;
import org.drexplorer.ui.plot.PlotContent;

/** What the plots of the Explore tab show. */
final class ExplorePlots {
    private ExplorePlots() {}

    /** The target with the chain on it, or with handles on its modes while those are being moved. */
    record Slices(
            ExploreModel.Shown shown,
            Terrain terrain,
            boolean maximised,
            Optional<MovableModes> movable,
            boolean outlined)
            implements PlotContent {
        @Override
        public Figure figure() {
            return TargetFigure.of(
                    shown.run(),
                    terrain,
                    movable.map(modes -> Overlay.ofChain(shown.run())
                                    .under(projection -> ModeMarks.handles(projection, modes)))
                            .orElseGet(shown::overlay),
                    outlined);
        }

        @Override
        public Recipe recipe() {
            return shown.recipe().with(Viewpoint.MAXIMISED, maximised).with(Viewpoint.OUTLINED, outlined);
        }
    }

    /** The traces, with a mark at the step whose excursion is being played. */
    record LiveTraces(Snapshot run, List<Integer> columns, Optional<Long> played) implements PlotContent {
        @Override
        public Figure figure() {
            return played.map(step -> Traces.of(run, columns, step)).orElseGet(() -> Traces.of(run, columns));
        }

        @Override
        public Recipe recipe() {
            Recipe recipe = NamedPlot.TRACES
                    .inWindow()
                    .with(Viewpoint.STEPS, run.steps())
                    .with(Viewpoint.COLUMNS, columns);
            return played.map(step -> recipe.with(Viewpoint.EXCURSION, step)).orElse(recipe);
        }
    }

    record Stages(Moment moment) implements PlotContent {
        @Override
        public Figure figure() {
            return StageStrip.of(moment);
        }

        @Override
        public Recipe recipe() {
            return Viewpoint.at(NamedPlot.STAGES.inWindow(), moment);
        }
    }

    /** Stands for the table, under a method that has none. */
    record Factors(Moment moment) implements PlotContent {
        @Override
        public Figure figure() {
            return new WorkedSketch(moment);
        }

        @Override
        public Recipe recipe() {
            return Viewpoint.at(NamedPlot.NEWEST_ROWS.inWindow(), moment);
        }
    }

    record NewestRows(Moment moment, WorkedTable table) implements PlotContent {
        @Override
        public Figure figure() {
            return AlphaFigure.following(moment, table);
        }

        @Override
        public Recipe recipe() {
            return Viewpoint.at(NamedPlot.NEWEST_ROWS.inWindow(), moment);
        }

        /** The table is the same all through a jump's flight, so it is drawn once for that. */
        NewestRows {
            moment = new Moment(moment.recorded(), moment.stage(), moment.column(), Math.floor(moment.flight()));
        }
    }
}
