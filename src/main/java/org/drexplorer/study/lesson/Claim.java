package org.drexplorer.study.lesson;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.targets.formula.FormulaError;
import org.drexplorer.targets.formula.FormulaKind;

/** What a page asserts of its measurements: comparisons of formulas, joined by "and". */
public final class Claim {
    /** What a claim, and a text in braces, can name. */
    public static final List<String> NAMES = List.of("before", "after", "exact", "r_hat_before", "r_hat_after");

    private static final Pattern COMPARISON = Pattern.compile("([^<>=]+)(<=|>=|==|<|>)([^<>=]+)");

    private final String text;
    private final List<Predicate<double[]>> comparisons;

    /**
     * Parses a claim.
     *
     * @throws BadInput if the text is none
     */
    public Claim(String text) {
        this.text = text;
        comparisons =
                Stream.of(text.split("\\band\\b", -1)).map(Claim::comparison).toList();
        if (!text.matches("(?s).*\\b(r_hat_)?after\\b.*"))
            throw new BadInput("a claim must say something about 'after'");
    }

    private static Predicate<double[]> comparison(String text) {
        Matcher parts = COMPARISON.matcher(text);
        if (!parts.matches())
            throw new BadInput("'" + text.strip()
                    + "' is not one comparison, such as after > 2 * before; join several with 'and'");
        String sign = parts.group(2);
        try {
            ToDoubleFunction<double[]> left = FormulaKind.function(parts.group(1), NAMES);
            ToDoubleFunction<double[]> right = FormulaKind.function(parts.group(3), NAMES);
            return values -> {
                double gap = left.applyAsDouble(values) - right.applyAsDouble(values);
                return (gap < 0 && sign.contains("<"))
                        || (gap > 0 && sign.contains(">"))
                        || (gap == 0 && sign.contains("="));
            };
        } catch (FormulaError e) {
            throw new BadInput("in '" + text.strip() + "': " + e.reason());
        }
    }

    /** A comparison with an undefined value is false. */
    boolean holdsFor(double[] values) {
        return comparisons.stream().allMatch(comparison -> comparison.test(values));
    }

    public String text() {
        return text;
    }
}
