package org.drexplorer.targets.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Spelling;
import org.drexplorer.targets.formula.internal.Columns;
import org.jspecify.annotations.Nullable;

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
    private static final String SUM = "sum";
    private static final int MOST_LISTED = 20;

    private static final Pattern TOKEN = Pattern.compile(
            "[\\s\\u00a0]*+((?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?|\\p{L}[\\p{L}\\p{N}_]*+|\\*\\*|[<>=!]=|.|\\z)",
            Pattern.DOTALL);
    private static final Map<String, Double> CONSTANTS =
            Map.of("pi", Math.PI, "e", Math.E, "inf", Double.POSITIVE_INFINITY);
    private static final Map<String, DoubleBinaryOperator> SUMS =
            Map.of("+", Terms.Arithmetic.PLUS, "-", Terms.Arithmetic.MINUS);
    private static final Map<String, DoubleBinaryOperator> PRODUCTS =
            Map.of("*", Terms.Arithmetic.TIMES, "/", Terms.Arithmetic.OVER);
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
    private final Map<String, Double> fixed;
    private final @Nullable Columns columns;
    private final Matcher matcher;
    private String token = "";
    private int start;
    private int end;
    private int depth;
    private int openSums;

    private Parser(String text, List<String> names, Map<String, Double> fixed, @Nullable Columns columns) {
        this.fixed = fixed;
        this.columns = columns;
        this.text = text;
        this.names = names;
        matcher = TOKEN.matcher(text.replace('−', '-'));
    }

    /** An expression over points whose coordinates have these names. A parameter hides a constant of the same name. */
    static Term parse(String text, List<String> names) {
        return parse(text, names, Map.of(), null);
    }

    /** The same with parameters that are held fixed, and a table to sum over. Inside a sum, a column hides a constant too. */
    static Term parse(String text, List<String> names, Map<String, Double> fixed, @Nullable Columns columns) {
        if (text.length() > MAX_LENGTH)
            throw new FormulaError(text, MAX_LENGTH, "the formula is longer than the limit of 10,000 characters");
        Parser parser = new Parser(text, names, fixed, columns);
        parser.advance();
        Term expression = parser.comparison();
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

    private Term comparison() {
        return run(
                COMPARISONS,
                () -> run(SUMS, () -> run(PRODUCTS, this::signed, Terms::fold), Terms::fold),
                Terms::allHold);
    }

    private Term run(
            Map<String, DoubleBinaryOperator> operators,
            Supplier<Term> operand,
            BiFunction<List<Term>, List<DoubleBinaryOperator>, Term> join) {
        List<Term> operands = new ArrayList<>(List.of(operand.get()));
        List<DoubleBinaryOperator> between = new ArrayList<>();
        for (DoubleBinaryOperator operator = operators.get(token); operator != null; operator = operators.get(token)) {
            advance();
            between.add(operator);
            operands.add(operand.get());
        }
        return between.isEmpty() ? operands.get(0) : join.apply(operands, between);
    }

    private Term nested(Supplier<Term> inner) {
        if (++depth > MAX_DEPTH)
            throw new FormulaError(
                    text, start, "the formula is nested deeper than the limit of " + MAX_DEPTH + " levels");
        Term expression = inner.get();
        depth--;
        return expression;
    }

    private Term signed() {
        if (take("+")) return nested(this::signed);
        if (take("-")) return Terms.map(nested(this::signed), x -> -x);
        Term base = atom();
        if (!take("^") && !take("**")) return base;
        return Terms.power(base, nested(this::signed));
    }

    private Term atom() {
        String word = token;
        int at = start;
        if (take("(")) return closed(nested(this::comparison), at);
        if (word.matches("\\.?\\d.*")) {
            advance();
            return new Terms.Constant(Double.parseDouble(word));
        }
        if (!word.matches("\\p{L}.*")) throw unexpected("a number, a name or '('");
        advance();
        if (!token.equals("(")) return named(word, at);
        return word.equals(SUM) ? sum(at) : call(word, at);
    }

    private Term named(String word, int at) {
        int index = names.indexOf(word);
        if (index >= 0) return point -> point[index];
        Set<String> headings = columns == null ? Set.of() : columns.names();
        if (columns != null && openSums > 0 && headings.contains(word)) return Terms.column(columns.cells(word));
        Double constant = fixed.getOrDefault(word, CONSTANTS.get(word));
        if (constant != null) return new Terms.Constant(constant);
        if (headings.contains(word))
            throw new FormulaError(text, at, "'" + word + "' is a column, which has a value only inside sum(…)");
        if (Functions.ALL.containsKey(word) || word.equals(SUM))
            throw new FormulaError(text, at, "'" + word + "' is a function, and needs its argument in brackets");
        List<String> known = Stream.of(
                        names, new TreeSet<>(fixed.keySet()), headings, new TreeSet<>(CONSTANTS.keySet()))
                .flatMap(Collection::stream)
                .toList();
        throw new FormulaError(
                text,
                at,
                "unknown name '" + word + "'"
                        + (openSums == 0
                                ? ""
                                : ", which is no parameter, and none of the columns "
                                        + headings.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                                        + (headings.size() > MOST_LISTED ? ", …" : ""))
                        + Spelling.suggest(word, known));
    }

    private Term sum(int at) {
        Columns table = columns;
        if (table == null)
            throw new FormulaError(text, at, "'sum' runs over the rows of a table, and none is given as target.data");
        int bracket = start;
        advance();
        openSums++;
        Term each = closed(nested(this::comparison), bracket);
        openSums--;
        return Terms.sum(each, table.rows());
    }

    private Term call(String name, int at) {
        Functions.Entry function = Functions.ALL.get(name);
        if (function == null && (names.contains(name) || fixed.containsKey(name) || CONSTANTS.containsKey(name)))
            throw unexpected("an operator");
        if (function == null)
            throw new FormulaError(
                    text, at, "unknown function '" + name + "'" + Spelling.suggest(name, Functions.ALL.keySet()));
        int bracket = start;
        advance();
        List<Term> arguments = new ArrayList<>();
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
        return function.apply().apply(List.copyOf(arguments));
    }

    private Term closed(Term expression, int bracket) {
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
