package org.drexplorer.targets.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Spelling;
import org.drexplorer.mcmc.LogDensity;

/**
 * Turns a formula into an immutable expression, by recursive descent:
 *
 * <pre>
 * comparison = sum { ("&lt;" | "&lt;=" | "&gt;" | "&gt;=" | "==" | "!=") sum }     1 if every one holds, else 0
 * sum        = product { ("+" | "-") product }
 * product    = signed { ("*" | "/") signed }
 * signed     = ("+" | "-") signed | atom [ ("^" | "**") signed ]          so -x^2 is -(x^2), and 2^3^2 is 2^9
 * atom       = number | name | name "(" comparison { "," comparison } ")" | "(" comparison ")"
 * </pre>
 *
 * A run of operators is evaluated in a loop, so only nesting uses the stack.
 */
final class Parser {
    static final int MAX_LENGTH = 10_000;
    static final int MAX_DEPTH = 200;

    private static final Pattern TOKEN = Pattern.compile(
            "[\\s\\u00a0]*+((?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?|\\p{L}[\\p{L}\\p{N}_]*+|\\*\\*|[<>=!]=|.|\\z)",
            Pattern.DOTALL);
    private static final Map<String, Double> CONSTANTS =
            Map.of("pi", Math.PI, "e", Math.E, "inf", Double.POSITIVE_INFINITY);
    private static final Map<String, DoubleBinaryOperator> SUMS = Map.of("+", (a, b) -> a + b, "-", (a, b) -> a - b);
    private static final Map<String, DoubleBinaryOperator> PRODUCTS =
            Map.of("*", (a, b) -> a * b, "/", (a, b) -> a / b);
    private static final Map<String, DoubleBinaryOperator> COMPARISONS = Map.of(
            "<",
            (a, b) -> a < b ? 1 : 0,
            "<=",
            (a, b) -> a <= b ? 1 : 0,
            ">",
            (a, b) -> a > b ? 1 : 0,
            ">=",
            (a, b) -> a >= b ? 1 : 0,
            "==",
            (a, b) -> a == b ? 1 : 0,
            "!=",
            (a, b) -> a != b ? 1 : 0);

    private final String text;
    private final List<String> names;
    private final Matcher matcher;
    private String token = "";
    private int start;
    private int end;
    private int depth;

    private Parser(String text, List<String> names) {
        this.text = text;
        this.names = names;
        matcher = TOKEN.matcher(text.replace('−', '-'));
    }

    /** An expression over points whose coordinates have these names. A parameter hides a constant of the same name. */
    static LogDensity parse(String text, List<String> names) {
        if (text.length() > MAX_LENGTH)
            throw new FormulaError(text, MAX_LENGTH, "the formula is longer than the limit of 10,000 characters");
        Parser parser = new Parser(text, names);
        parser.advance();
        LogDensity expression = parser.comparison();
        if (!parser.token.isEmpty()) throw parser.unexpected("an operator");
        return expression;
    }

    private void advance() {
        matcher.region(end, text.length()).lookingAt();
        token = matcher.group(1);
        start = matcher.start(1);
        end = matcher.end(1);
    }

    private boolean take(String wanted) {
        boolean found = token.equals(wanted);
        if (found) advance();
        return found;
    }

    private LogDensity comparison() {
        return run(COMPARISONS, () -> run(SUMS, () -> run(PRODUCTS, this::signed, false), false), true);
    }

    private LogDensity run(Map<String, DoubleBinaryOperator> operators, Supplier<LogDensity> operand, boolean chained) {
        LogDensity first = operand.get();
        List<DoubleBinaryOperator> between = new ArrayList<>();
        List<LogDensity> others = new ArrayList<>();
        for (DoubleBinaryOperator operator = operators.get(token); operator != null; operator = operators.get(token)) {
            advance();
            between.add(operator);
            others.add(operand.get());
        }
        if (others.isEmpty()) return first;
        DoubleBinaryOperator[] applied = between.toArray(DoubleBinaryOperator[]::new);
        LogDensity[] operands = others.toArray(LogDensity[]::new);
        return point -> {
            double left = first.at(point);
            double holds = 1;
            for (int k = 0; k < operands.length; k++) {
                double right = operands[k].at(point);
                double result = applied[k].applyAsDouble(left, right);
                // A comparison must not turn a NaN into a quiet 0.
                if (chained) holds *= Double.isNaN(left) || Double.isNaN(right) ? Double.NaN : result;
                left = chained ? right : result;
            }
            return chained ? holds : left;
        };
    }

    private LogDensity nested(Supplier<LogDensity> inner) {
        if (++depth > MAX_DEPTH)
            throw new FormulaError(
                    text, start, "the formula is nested deeper than the limit of " + MAX_DEPTH + " levels");
        LogDensity expression = inner.get();
        depth--;
        return expression;
    }

    private LogDensity signed() {
        if (take("+")) return nested(this::signed);
        if (take("-")) {
            LogDensity operand = nested(this::signed);
            return point -> -operand.at(point);
        }
        LogDensity base = atom();
        if (!take("^") && !take("**")) return base;
        LogDensity exponent = nested(this::signed);
        return point -> Math.pow(base.at(point), exponent.at(point));
    }

    private LogDensity atom() {
        String word = token;
        int at = start;
        if (take("(")) return closed(nested(this::comparison), at);
        if (word.matches("\\.?\\d.*")) {
            advance();
            double value = Double.parseDouble(word);
            return point -> value;
        }
        if (!word.matches("\\p{L}.*")) throw unexpected("a number, a name or '('");
        advance();
        if (token.equals("(")) return call(word, at);
        int index = names.indexOf(word);
        if (index >= 0) return point -> point[index];
        Double constant = CONSTANTS.get(word);
        if (constant != null) return point -> constant;
        if (Functions.ALL.containsKey(word))
            throw new FormulaError(text, at, "'" + word + "' is a function, and needs its argument in brackets");
        throw new FormulaError(
                text,
                at,
                "unknown name '" + word + "'"
                        + Spelling.suggest(
                                word,
                                Stream.concat(names.stream(), new TreeSet<>(CONSTANTS.keySet()).stream())
                                        .toList()));
    }

    private LogDensity call(String name, int at) {
        Functions.Entry function = Functions.ALL.get(name);
        if (function == null && (names.contains(name) || CONSTANTS.containsKey(name))) throw unexpected("an operator");
        if (function == null)
            throw new FormulaError(
                    text, at, "unknown function '" + name + "'" + Spelling.suggest(name, Functions.ALL.keySet()));
        int bracket = start;
        advance();
        List<LogDensity> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::comparison));
        } while (take(","));
        closed(arguments.get(0), bracket);
        if (arguments.size() < function.fewest() || arguments.size() > function.most()) {
            throw new FormulaError(
                    text,
                    at,
                    "'" + name + "' takes " + Numbers.count(function.fewest(), "argument") + ", not "
                            + arguments.size());
        }
        return function.apply().apply(arguments.toArray(LogDensity[]::new));
    }

    private LogDensity closed(LogDensity expression, int bracket) {
        if (token.isEmpty()) throw new FormulaError(text, bracket, "this '(' is never closed");
        if (!take(")")) throw unexpected("an operator or ')'");
        return expression;
    }

    private FormulaError unexpected(String expected) {
        String hint = !expected.startsWith("an operator")
                ? ""
                : token.matches("[\\p{L}\\d(].*")
                        ? "; write * to multiply"
                        : token.equals("=") ? "; write == to compare" : "";
        return new FormulaError(
                text,
                start,
                "expected " + expected + ", but "
                        + (token.isEmpty() ? "the formula ends" : "found '" + token.replaceAll("\\p{Cntrl}", "?") + "'")
                        + hint);
    }
}
