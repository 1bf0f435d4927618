package org.drexplorer.figure.catalogue;

import java.util.List;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.catalogue.internal.RecipeReader;
import org.drexplorer.figure.tuning.FinalistsFigure;

/** The tuner's measurements are not in a scenario, so the recipe of their figure holds them whole. */
public final class FinalistsRecipe {
    private FinalistsRecipe() {}

    public static Recipe of(List<FinalistsFigure.Row> rows, String unit) {
        Recipe recipe = NamedPlot.FINALISTS.inWindow().with(RecipeReader.UNIT, unit);
        for (int k = 0; k < rows.size(); k++) {
            FinalistsFigure.Row row = rows.get(k);
            String prefix = RecipeReader.ROW + k + ".";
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
}
