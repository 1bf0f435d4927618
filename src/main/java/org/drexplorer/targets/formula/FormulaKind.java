package org.drexplorer.targets.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.Variable;
import org.drexplorer.targets.formula.internal.Columns;
import org.drexplorer.targets.formula.internal.Declared;
import org.jspecify.annotations.Nullable;

/** {@code kind = "formula"}: a log density written as arithmetic. A formula can compute a number and nothing else. */
public final class FormulaKind implements TargetKind {
    public static final String FORMULA = "target.log_density";

    @Override
    public String name() {
        return "formula";
    }

    @Override
    public Model build(SettingsReader settings, @Nullable Table data) {
        String text = settings.text(FORMULA);
        Declared declared = Declared.read(settings);
        try {
            Term likelihood = Parser.parse(
                    text,
                    declared.variables().stream().map(Variable::name).toList(),
                    declared.fixed(),
                    columns(data, declared.names()));
            return new DeclaredModel(
                    "Formula",
                    declared.variables(),
                    declared.priors(),
                    declared.isUniform() ? likelihood::at : point -> likelihood.at(point) + declared.logPrior(point));
        } catch (FormulaError e) {
            throw settings.error(FORMULA, e.reason());
        }
    }

    private static @Nullable Columns columns(@Nullable Table data, List<String> parameters) {
        return data == null ? null : new Columns(data, parameters);
    }

    /**
     * A formula as a function of the values of these names, in their order.
     *
     * @throws FormulaError at its first mistake
     */
    public static ToDoubleFunction<double[]> function(String text, List<String> names) {
        return Parser.parse(text, names)::at;
    }

    /** The first mistake in a formula over these names, if it has one. */
    public static Optional<FormulaError> check(String text, List<String> names) {
        return check(text, names, null);
    }

    /**
     * The same with a table to sum over.
     *
     * @throws org.drexplorer.common.BadInput if the fault is the table's
     */
    public static Optional<FormulaError> check(String text, List<String> names, @Nullable Table data) {
        try {
            Parser.parse(text, names, Map.of(), columns(data, names));
            return Optional.empty();
        } catch (FormulaError e) {
            return Optional.of(e);
        }
    }
}
