package org.drexplorer.figure;

import java.util.ArrayList;
import java.util.List;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Spelling;

/** Reads the mathematics between two dollars. As in TeX, letters are italic and typed spaces do not count. */
final class TexReader {
    private static final int DEEPEST = 20;

    private enum Shape {
        ITALIC,
        UPRIGHT,
        BOLD,
        CALLIGRAPHIC,
        WORDS
    }

    private final String source;
    private int at;
    private int depth;
    private boolean inScript;
    private Shape shape = Shape.ITALIC;

    private TexReader(String source) {
        this.source = source.replace(Tex.TIE, ' ');
    }

    /**
     * Reads it all.
     *
     * @throws BadInput for a command that is not supported, or for what TeX too would refuse
     */
    static List<Piece> read(String source) {
        TexReader reader = new TexReader(source);
        List<Piece> pieces = reader.group();
        if (reader.at < source.length()) throw reader.fault("a } has no {", "");
        return pieces;
    }

    private BadInput fault(String what, String advice) {
        return new BadInput("$" + source + "$ cannot be set: " + what + advice);
    }

    /** Reads up to a closing brace or the end. */
    private List<Piece> group() {
        List<Piece> pieces = new ArrayList<>();
        while (hasMore() && source.charAt(at) != '}') {
            if (source.charAt(at) == '_' || source.charAt(at) == '^') pieces.add(scripts());
            else add(pieces, atom());
        }
        return pieces;
    }

    private boolean hasMore() {
        while (shape != Shape.WORDS && at < source.length() && source.charAt(at) == ' ') at++;
        return at < source.length();
    }

    /** Puts TeX's spaces around a relation, an operator between two terms, and a function's name. */
    private void add(List<Piece> pieces, List<Piece> atom) {
        String sign = atom.size() == 1 ? text(atom.get(0)) : "";
        int last = pieces.size() - 1;
        int base = last > 0 && pieces.get(last) instanceof Piece.Scripts ? last - 1 : last;
        String before = base < 0 ? "" : text(pieces.get(base));
        boolean afterTerm = last >= 0 && !(pieces.get(last) instanceof Piece.Space) && !before.matches("[(\\[{,⟨]");
        double around = 0;
        if (sign.length() == 1 && !inScript && shape != Shape.WORDS && afterTerm)
            around = TexSymbols.RELATIONS.contains(sign) ? 0.24 : TexSymbols.OPERATORS.contains(sign) ? 0.16 : 0;
        boolean function = (TexSymbols.FUNCTIONS.contains(before) && !sign.matches("[(\\[]"))
                || (TexSymbols.FUNCTIONS.contains(sign) && afterTerm && !before.equals("−"));
        if (around > 0 || function) pieces.add(new Piece.Space(around > 0 ? around : 0.17, ""));
        for (Piece piece : atom) append(pieces, piece);
        if (around > 0) pieces.add(new Piece.Space(around, ""));
        if (sign.equals(",") && !inScript && shape != Shape.WORDS) pieces.add(new Piece.Space(0.17, ""));
    }

    /** Upright letters are joined, so that a word can be found in a PDF. */
    private void append(List<Piece> pieces, Piece piece) {
        int last = pieces.size() - 1;
        if (last >= 0
                && pieces.get(last) instanceof Piece.Letters before
                && piece instanceof Piece.Letters next
                && !before.italic()
                && !next.italic()
                && before.bold() == next.bold()
                && (before.text() + next.text()).matches("[\\p{L}\\d. ]+"))
            pieces.set(last, new Piece.Letters(before.text() + next.text(), false, next.bold()));
        else pieces.add(piece);
    }

    private static String text(Piece piece) {
        return piece instanceof Piece.Letters letters ? letters.text() : "";
    }

    private Piece scripts() {
        if (shape == Shape.WORDS)
            throw fault("words cannot hold a " + source.charAt(at), "; write \\_ or use \\mathrm");
        boolean outer = inScript;
        inScript = true;
        List<Piece> below = List.of();
        List<Piece> above = List.of();
        String seen = "";
        while (hasMore() && (source.charAt(at) == '_' || source.charAt(at) == '^')) {
            String mark = source.substring(at, ++at);
            if (seen.contains(mark)) throw fault("one symbol has " + mark + " twice", "; group with braces");
            seen += mark;
            if (mark.equals("_")) below = argument(mark);
            else above = argument(mark);
        }
        inScript = outer;
        String sign = above.size() == 1 && below.isEmpty() ? text(above.get(0)) : "";
        // The font has these two raised already.
        if (sign.equals("∘") || sign.equals("′")) return upright(sign.equals("∘") ? "°" : sign);
        return new Piece.Scripts(below, above);
    }

    private List<Piece> argument(String of) {
        if (!hasMore() || "}_^".indexOf(source.charAt(at)) >= 0) throw fault("nothing follows " + of, "");
        return atom();
    }

    private List<Piece> atom() {
        if (++depth > DEEPEST) throw fault("it is nested too deeply", "");
        int c = source.codePointAt(at);
        at += Character.charCount(c);
        List<Piece> pieces = switch (c) {
            case '{' -> braced();
            case '\\' -> command();
            case '~' -> List.of(new Piece.Space(0.32, "~"));
            case '-' -> List.of(upright(shape == Shape.WORDS ? "-" : "−"));
            case '\'' -> List.of(upright(shape == Shape.WORDS ? "'" : "′"));
            default -> List.of(letter(Character.toString(c)));
        };
        depth--;
        return pieces;
    }

    private List<Piece> braced() {
        Shape outer = shape;
        List<Piece> pieces = group();
        if (at++ >= source.length()) throw fault("a { is not closed", "");
        shape = outer;
        return pieces;
    }

    private Piece letter(String sign) {
        if (shape == Shape.CALLIGRAPHIC) {
            String capital = TexSymbols.CALLIGRAPHIC.get(sign);
            if (capital != null) return upright(capital);
            throw fault(
                    "\\mathcal{" + sign + "} is not supported",
                    "; the font has " + String.join(", ", TexSymbols.CALLIGRAPHIC.keySet()));
        }
        boolean italic =
                sign.matches("[α-ωϵϑϖϱϕ]") ? shape != Shape.WORDS : shape == Shape.ITALIC && sign.matches("[A-Za-z]");
        return new Piece.Letters(sign, italic, shape == Shape.BOLD);
    }

    private Piece upright(String sign) {
        return new Piece.Letters(sign, false, shape == Shape.BOLD);
    }

    private List<Piece> command() {
        int from = at;
        while (at < source.length() && source.substring(at, at + 1).matches("[A-Za-z]")) at++;
        if (at == from && at < source.length()) at++;
        String name = source.substring(from, at);
        String sign = TexSymbols.SIGNS.get(name);
        if (sign != null) return List.of(letter(sign));
        Double space = TexSymbols.SPACES.get(name);
        if (space != null) return List.of(new Piece.Space(space, "\\" + name + " "));
        String accent = TexSymbols.ACCENTS.get(name);
        if (accent != null) return List.of(new Piece.Accented(argument("\\" + name), accent));
        if (TexSymbols.FUNCTIONS.contains(name)) return List.of(upright(name));
        return switch (name) {
            case "mathrm", "operatorname" -> shaped(Shape.UPRIGHT, name);
            case "mathit" -> shaped(Shape.ITALIC, name);
            case "mathbf" -> shaped(Shape.BOLD, name);
            case "mathcal" -> shaped(Shape.CALLIGRAPHIC, name);
            case "text", "textrm", "mbox" -> shaped(Shape.WORDS, name);
            case "frac", "tfrac", "dfrac" -> List.of(new Piece.Fraction(argument("\\" + name), argument("\\" + name)));
            case "sqrt" -> {
                if (hasMore() && source.charAt(at) == '[')
                    throw fault("only square roots are supported", "; write a power, such as x^{1/3}");
                yield List.of(new Piece.Root(argument("\\sqrt")));
            }
            case "rm" -> {
                shape = Shape.UPRIGHT;
                yield List.of();
            }
            case "left", "right" -> {
                List<Piece> bracket = argument("\\" + name);
                yield bracket.equals(List.of(upright("."))) ? List.of() : bracket;
            }
            default ->
                throw fault(
                        "the command \\" + name + " is not supported",
                        Spelling.suggest(name, List.copyOf(TexSymbols.SIGNS.keySet())));
        };
    }

    private List<Piece> shaped(Shape inner, String command) {
        Shape outer = shape;
        shape = hasMore() ? inner : outer;
        List<Piece> pieces = argument("\\" + command);
        shape = outer;
        return pieces;
    }
}
