package org.drexplorer.figure.catalogue;

import java.util.List;
import org.drexplorer.common.Estimate;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.tuning.FinalistsFigure;

/** The tuner's measurements are not in a scenario, so the recipe of their figure holds them whole. */
public final class FinalistsRecipe {
    private static final String UNIT = "unit";
    private static final String ROW = "row.";

    private FinalistsRecipe() {}

    public static Recipe of(List<FinalistsFigure.Row> rows, String unit) {
        Recipe recipe = Recipe.of("window-finalists").with(UNIT, unit);
        for (int k = 0; k < rows.size(); k++) {
            FinalistsFigure.Row row = rows.get(k);
            String prefix = ROW + k + ".";
            recipe = recipe.with(prefix + "title", row.title())
                    .with(prefix + "settings", row.settings())
                    .with(
                            prefix + "ess",
                            List.of(row.leastEss().value(), row.leastEss().error()))
                    .with(prefix + "role", row.role());
            if (!row.note().isEmpty()) recipe = recipe.with(prefix + "note", row.note());
        }
        return recipe;
    }

    static Figure figure(Viewpoint view) {
        return FinalistsFigure.of(
                view.rowKeys().stream().map(k -> row(view, ROW + k + ".")).toList(), view.text(UNIT));
    }

    private static FinalistsFigure.Row row(Viewpoint view, String prefix) {
        double[] ess = view.numbers(prefix + "ess", 2);
        return new FinalistsFigure.Row(
                view.text(prefix + "title"),
                view.text(prefix + "settings"),
                new Estimate(ess[0], ess[1]),
                view.has(prefix + "note") ? view.text(prefix + "note") : "",
                view.reader().choice(prefix + "role", FinalistsFigure.Role.FINALIST));
    }
}
