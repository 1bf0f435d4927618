package org.drexplorer.figure.catalogue;

import java.util.List;
import org.drexplorer.figure.catalogue.internal.RecipeReader;
import org.drexplorer.figure.table.Cell;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.study.learn.LearnedKeys;
import org.drexplorer.study.payoff.Rate;
import org.drexplorer.study.story.Moment;

/** What a plot of the window was showing: which excursion, stage, cell or parameters. A recipe holds these under the keys here. */
public final class Viewpoint {
    /** The plot's height over its width. */
    public static final String ASPECT = "aspect";

    /** The steps that the run had taken. The scenario of the figure ends there. */
    public static final String STEPS = "steps";

    /** Indices of the target's variables; the one after the last is the log density. */
    public static final String COLUMNS = "columns";

    public static final String PARAMETER = "parameter";

    /** The step that made the excursion. */
    public static final String EXCURSION = "excursion";

    /** The points of a sandbox, in place of an excursion. */
    public static final String SANDBOX = "sandbox";

    /** The cell up to which the table is built, and the selected one. */
    public static final String CURSOR = "cursor";

    public static final String FOCUS = "focus";
    public static final String ROWS = "rows";
    public static final String FLIGHT = "flight";
    public static final String PLAYING = "playing";
    public static final String SMALL_STEP = "small_step";

    /** The point that the slices pass through, and whether they are maximised over the other parameters. */
    public static final String THROUGH = "through";

    public static final String MAXIMISED = "maximised";

    /** Whether a learned mixture is drawn on the target. */
    public static final String OUTLINED = "outlined";

    /** The mode whose letter is drawn whatever its weight. */
    public static final String MODE = "mode";

    public static final String FROM = "from";
    public static final String COUNTED = "counted";

    /** The cost of rates that the recipe itself holds, which no option can change. */
    public static final String COST = "cost";

    public static final String MEASURE = "measure";
    public static final String TOLERANCE = "tolerance";

    /** What a measurement was allowed, and what it had spent. */
    public static final String BUDGET = "budget";

    public static final String EVALUATIONS = "evaluations";
    public static final String REPLICATES = "replicates";

    /** The numbers that a plot has no scenario for. */
    public static final String VALUES = "values";

    private Viewpoint() {}

    public static Recipe at(Recipe recipe, Moment moment) {
        return recipe.with(EXCURSION, moment.recorded().step())
                .with(CURSOR, new Cell(moment.column(), moment.stage()))
                .with(FLIGHT, moment.flight());
    }

    /** Measured settings are not in the scenario, so the recipe holds them, all but a learned mixture, which is not drawn. */
    public static Recipe with(Recipe recipe, List<PinnedFigure.Row> rows) {
        Recipe all = recipe;
        for (int k = 0; k < rows.size(); k++) {
            PinnedFigure.Row row = rows.get(k);
            String prefix = RecipeReader.ROW + k + ".";
            all = all.with(prefix + "name", row.name())
                    .with(prefix + "all", numbers(row.all()))
                    .with(prefix + "later", numbers(row.later()));
            for (var setting :
                    row.tuning().settings().without(LearnedKeys::owns).entries().entrySet())
                all = all.with(
                        prefix + "set." + setting.getKey(),
                        setting.getValue().value().toString());
        }
        return all;
    }

    private static List<Double> numbers(Rate rate) {
        return List.of(rate.value(), rate.estimate().error(), rate.events(), (double) rate.evaluations());
    }
}
