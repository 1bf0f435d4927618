package org.drexplorer.figure;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns typed symbols into the subscripts and superscripts that {@link Text} draws. */
final class Markup {
    private static final List<String> GREEK = List.of(
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega"
                    .split(" "));
    private static final Pattern COMMAND = Pattern.compile("\\\\([A-Za-z]+)");

    /** Without braces only one character after a lone letter or a digit is lowered or raised, so that file_1 stays as it is. */
    private static final Pattern SCRIPT = Pattern.compile(
            "(?<=(?<![\\p{L}_])\\p{L}|\\p{IsGreek}|\\d|\\uE000\\{\\p{L}})([_^])([\\p{L}\\d])(?![\\p{L}\\d_.])");

    private static final Pattern OURS = Pattern.compile("\\b(N)([ab])\\b|(τ)_(int|exp)\\b");

    /** Stands before the braces of an italic run. It is from the private use area, so no text holds it. */
    static final String ITALIC = "\uE000";

    /** A run that is already set is matched first, and left alone. */
    private static final String SET = "[_^" + ITALIC + "]\\{[^}]*}|";

    private static final String LONE_GREEK = "(?<![\\p{L}_])[α-ω](?!\\p{L})";

    /** A lone letter is a symbol, unless it is the article, a unit, a panel's letter or part of an abbreviation. */
    private static final String LONE_LATIN =
            "(?<![\\p{L}\\d_'’/.\\\\])(?!(?<=\\()[ds]\\)|(?<=^\\().\\)(?: |$))(?:[b-z](?![\\p{L}'’/]|\\.\\p{L}|_[^{])|[A-Z](?=_\\{|[₀-₉]))";

    private static final Pattern GREEK_SYMBOL = Pattern.compile(SET + "(" + LONE_GREEK + ")");
    /** A unit in brackets after a quantity, such as (s²) or (km s⁻¹), stays upright. */
    private static final String UNIT = "[ \u00a0]\\((?:[A-Za-zµ]{1,4}+[⁻⁰¹²³⁴-⁹]*+[ /·]?+){1,4}\\)|";

    private static final Pattern SYMBOL = Pattern.compile(SET + UNIT + "(" + LONE_GREEK + "|" + LONE_LATIN + ")");

    private Markup() {}

    static String withItalics(String text) {
        return italicised(SYMBOL, text);
    }

    static String withItalicGreek(String text) {
        return italicised(GREEK_SYMBOL, text);
    }

    private static String italicised(Pattern symbols, String text) {
        return symbols.matcher(text).replaceAll(found -> found.group(1) == null ? "$0" : ITALIC + "{$1}");
    }

    /** Checks the mathematics between dollars, which {@link Text} sets, and reads the symbols outside it. */
    static String fromTex(String typed) {
        Tex.check(typed);
        return Tex.tied(typed, Markup::withSymbols);
    }

    /** Understands TeX's Greek letters and mathit. Any other command stays as it was typed. */
    private static String withSymbols(String typed) {
        String greek = COMMAND.matcher(typed.replaceAll("\\\\mathit(\\{[^}]*})", ITALIC + "$1"))
                .replaceAll(command -> {
                    String name = command.group(1);
                    int index = GREEK.indexOf(Character.toLowerCase(name.charAt(0)) + name.substring(1));
                    String letter = Character.toString('α' + index);
                    return Matcher.quoteReplacement(
                            index < 0
                                    ? command.group()
                                    : Character.isUpperCase(name.charAt(0)) ? letter.toUpperCase(Locale.ROOT) : letter);
                });
        return SCRIPT.matcher(greek).replaceAll("$1{$2}");
    }

    /** Gives Na, Nb and τ_int their subscripts. */
    static String ofOurSymbols(String text) {
        return OURS.matcher(text).replaceAll("$1$3_{$2$4}");
    }
}
