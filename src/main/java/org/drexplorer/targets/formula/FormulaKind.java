package org.drexplorer.targets.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.Variable;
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
        List<Variable> variables = DeclaredModel.read(settings);
        try {
            return new DeclaredModel(
                    "Formula",
                    variables,
                    Parser.parse(text, variables.stream().map(Variable::name).toList()));
        } catch (FormulaError e) {
            throw settings.error(FORMULA, e.reason());
        }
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
        try {
            Parser.parse(text, names);
            return Optional.empty();
        } catch (FormulaError e) {
            return Optional.of(e);
        }
    }
}
