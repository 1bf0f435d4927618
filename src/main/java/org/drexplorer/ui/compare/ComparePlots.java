package org.drexplorer.ui.compare;

import java.util.List;
import java.util.Optional;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.TextTable;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.race.BenefitFigure;
import org.drexplorer.figure.race.CostFigure;
import org.drexplorer.figure.race.DimensionFigure;
import org.drexplorer.figure.race.RaceFigure;
import org.drexplorer.figure.race.RaceTable;
import org.drexplorer.study.payoff.DimensionStudy;
import org.drexplorer.study.race.Race;
import org.drexplorer.ui.plot.PlotContent;

/** What the plots of the Compare tab show. */
final class ComparePlots {
    private ComparePlots() {}

    /** A race goes on while it is shown, and its revision says how far it has come. */
    record RaceSoFar(Race race, long revision) {
        /** Only a finished race can be run again. */
        Recipe recipe(NamedPlot plot) {
            return (race.isFinished() ? plot.inWindow() : Recipe.NONE)
                    .with(Viewpoint.EVALUATIONS, race.evaluations())
                    .with(Viewpoint.REPLICATES, race.replicates());
        }
    }

    record Costs(RaceSoFar now) implements PlotContent {
        @Override
        public Figure figure() {
            Race race = now.race();
            return CostFigure.of(race.standings(), race.isFinished() ? "" : "So far. ", race.remarks());
        }

        @Override
        public Recipe recipe() {
            return now.recipe(NamedPlot.RACE_COSTS);
        }
    }

    record Results(RaceSoFar now) implements PlotContent {
        @Override
        public TextTable figure() {
            Race race = now.race();
            return RaceTable.of(race, race.standings(), race.scenario().model().featured());
        }

        @Override
        public Recipe recipe() {
            return now.recipe(NamedPlot.RACE_TABLE);
        }

        @Override
        public Optional<String> text() {
            return Optional.of(figure().tabSeparated());
        }
    }

    record Racers(RaceSoFar now) implements PlotContent {
        @Override
        public Figure figure() {
            Race race = now.race();
            return RaceFigure.of(
                    race.scenario(),
                    race.standings(),
                    race.scenario().model().featured().get(0));
        }

        @Override
        public Recipe recipe() {
            return now.recipe(NamedPlot.RACE);
        }
    }

    record Dimensions(DimensionStudy study) implements PlotContent {
        @Override
        public Figure figure() {
            return DimensionFigure.of(study);
        }

        @Override
        public Recipe recipe() {
            return study.fraction() < 1 ? Recipe.NONE : NamedPlot.DIMENSIONS.printed();
        }
    }

    record Benefit(BenefitFigure gain) implements PlotContent {
        @Override
        public Figure figure() {
            return gain;
        }

        @Override
        public Recipe recipe() {
            return NamedPlot.BENEFIT.inWindow().with(Viewpoint.VALUES, List.of(gain.m1(), gain.m2(), gain.tauExp()));
        }
    }
}
