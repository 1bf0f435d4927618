package org.drexplorer.figure;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes for plain pdflatex, with no package. Only the commands of {@link Tex} pass, so a name cannot run any other. */
public final class Latex {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₋₊";
    private static final String ON_THE_LINE = "0123456789-+";
    private static final Pattern SIGN = Pattern.compile("[" + RAISED + "]+|[" + LOWERED + "]+|.", Pattern.DOTALL);
    private static final Map<String, String> ESCAPES = Map.ofEntries(
            Map.entry("\\", "\\textbackslash{}"),
            Map.entry("^", "\\textasciicircum{}"),
            Map.entry("~", "\\textasciitilde{}"),
            Map.entry("<", "$<$"),
            Map.entry(">", "$>$"),
            Map.entry("\"", "\\texttt{\"}"),
            Map.entry("`", "\\`{}"),
            Map.entry("-", "{-}"),
            Map.entry("−", "$-$"),
            Map.entry("–", "{--}"),
            Map.entry("µ", "$\\mu$"),
            Map.entry("·", "$\\cdot$"),
            Map.entry("°", "$^\\circ$"));

    private Latex() {}

    /** A table whose first row is its header, with its remarks as comments. A heading, if any, is printed above it. */
    public static String table(TextTable table) {
        int columns = table.rows().get(0).size();
        StringBuilder text = new StringBuilder();
        table.remarks().forEach(remark -> text.append("% " + remark.replaceAll("[\\p{Cc}\\v]", " ") + "\n"));
        text.append("{\\small\\setlength{\\tabcolsep}{4pt}\\renewcommand{\\arraystretch}{1.2}%\n\\begin{tabular}{l"
                + "r".repeat(columns - 1) + "}\n");
        if (!table.heading().isEmpty())
            text.append("\\multicolumn{" + columns + "}{l}{\\textbf{" + label(table.heading()) + "}} \\\\\n");
        text.append("\\hline\n" + row(table.rows().get(0)) + "\\hline\n");
        table.rows().stream().skip(1).forEach(row -> text.append(row(row)));
        return text + "\\hline\n\\end{tabular}}\n";
    }

    /** After the end of a row, LaTeX would take a bracket or a star as an option. */
    private static String row(List<String> cells) {
        return cells.stream()
                .map(Latex::label)
                .collect(Collectors.joining(" & ", "", " \\\\\n"))
                .replaceFirst("^(?= *[\\[*])", "{}");
    }

    /** Text stays text, and what stands between dollars stays mathematics. */
    static String label(String label) {
        if (Tex.fault(label).isPresent()) return words(label);
        return String.join(
                "", Tex.split(label, Latex::words, source -> "$" + mathematics(TexReader.read(source)) + "$"));
    }

    private static String words(String text) {
        return SIGN.matcher(Normalizer.normalize(Tex.unescaped(text), Normalizer.Form.NFC))
                .replaceAll(found -> Matcher.quoteReplacement(sign(found.group())))
                .replaceAll("\\{-}(?!\\{-)", "-");
    }

    private static String sign(String sign) {
        String escape = ESCAPES.get(sign);
        if (escape != null) return escape;
        if (sign.matches("[#$%&_{}]")) return "\\" + sign;
        if (sign.matches("[\\p{Cc}\\p{Z}]")) return " ";
        if (RAISED.indexOf(sign.charAt(0)) >= 0) return "$^{" + onTheLine(sign, RAISED) + "}$";
        if (LOWERED.indexOf(sign.charAt(0)) >= 0) return "$_{" + onTheLine(sign, LOWERED) + "}$";
        Optional<String> command = command(sign);
        if (command.isPresent()) return "$" + command.get() + "$";
        // The default font has these letters, and every accent of Latin but the ogonek.
        boolean known = sign.matches("[ -~ßøØæÆœŒłŁ]")
                || (sign.charAt(0) < 0x180
                        && Normalizer.normalize(sign, Normalizer.Form.NFD).matches("[A-Za-z][\\u0300-\\u0327]"));
        return known ? sign : String.format(Locale.ROOT, "{[U+%04X]}", sign.codePointAt(0));
    }

    private static String onTheLine(String script, String alphabet) {
        return script.chars()
                .mapToObj(c -> String.valueOf(ON_THE_LINE.charAt(alphabet.indexOf(c))))
                .collect(Collectors.joining());
    }

    private static Optional<String> command(String sign) {
        return nameOf(sign, TexSymbols.SIGNS)
                .map(name -> "\\" + name + (Character.isLetter(name.charAt(0)) ? " " : ""))
                .or(() -> nameOf(sign, TexSymbols.CALLIGRAPHIC).map(capital -> "\\mathcal{" + capital + "}"));
    }

    private static Optional<String> nameOf(String sign, Map<String, String> table) {
        return table.entrySet().stream()
                .filter(entry -> entry.getValue().equals(sign))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** Written from what was read, and not copied, so that whatever a figure can set also compiles. */
    private static String mathematics(List<Piece> pieces) {
        StringBuilder text = new StringBuilder();
        Piece before = new Piece.Scripts(List.of(), List.of());
        for (Piece piece : pieces) {
            if (piece instanceof Piece.Letters letters) {
                text.append(letters(letters));
            } else if (piece instanceof Piece.Space space) {
                text.append(space.typed());
            } else if (piece instanceof Piece.Accented accented) {
                text.append(
                        "{\\" + nameOf(accented.accent(), TexSymbols.ACCENTS).orElseThrow() + "{"
                                + mathematics(accented.base()) + "}}");
            } else if (piece instanceof Piece.Fraction fraction) {
                text.append("\\frac{" + mathematics(fraction.above()) + "}{" + mathematics(fraction.below()) + "}");
            } else if (piece instanceof Piece.Root root) {
                text.append("\\sqrt{" + mathematics(root.base()) + "}");
            } else if (piece instanceof Piece.Scripts scripts) {
                if (before instanceof Piece.Scripts) text.append("{}");
                if (!scripts.below().isEmpty()) text.append("_{" + mathematics(scripts.below()) + "}");
                if (!scripts.above().isEmpty()) text.append("^{" + mathematics(scripts.above()) + "}");
            }
            before = piece;
        }
        return text.isEmpty() ? "{}" : text.toString();
    }

    private static String letters(Piece.Letters letters) {
        String text = letters.text();
        if (text.equals("−")) return "-";
        if (text.equals("′")) return "{}^\\prime{}";
        if (TexSymbols.FUNCTIONS.contains(text)) return "\\" + text + " ";
        if (text.matches("[A-Za-z\\d.]+") && letters.bold()) return "\\mathbf{" + text + "}";
        if (text.matches("[\\d.]+|[+=<>()\\[\\]/|,;:!*]") || (letters.italic() && text.matches("[A-Za-z]")))
            return text;
        if (text.matches("[A-Za-z\\d.]+")) return "\\mathrm{" + text + "}";
        return command(text).orElseGet(() -> "\\textrm{" + words(text) + "}");
    }
}
