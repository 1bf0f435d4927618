package org.drexplorer.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drexplorer.common.BadInput;

/** Finds the mathematics in a label: what stands between two dollars, as in LaTeX and matplotlib. */
public final class Tex {
    /** An escaped dollar is passed over, and so are two prices, as in "$5 or $6". */
    private static final Pattern MATHEMATICS =
            Pattern.compile("\\\\\\$|\\$(?!\\d[^$]*+\\$\\d)((?:[^$\\\\]++|\\\\.)++)\\$", Pattern.DOTALL);

    /** Stands for a space within mathematics, where no line may be broken. */
    static final char TIE = '\u00a0';

    private Tex() {}

    /** The parts of a label in their order. Mathematics comes without its dollars. */
    static <T> List<T> split(String label, Function<String, T> text, Function<String, T> mathematics) {
        List<T> parts = new ArrayList<>();
        int from = 0;
        Matcher found = MATHEMATICS.matcher(label);
        while (found.find()) {
            if (found.group(1) == null) continue;
            if (found.start() > from) parts.add(text.apply(label.substring(from, found.start())));
            parts.add(mathematics.apply(found.group(1)));
            from = found.end();
        }
        if (from < label.length()) parts.add(text.apply(label.substring(from)));
        return parts;
    }

    /** Text outside the mathematics as it is printed, in which an escaped dollar is a dollar. */
    static String unescaped(String text) {
        return text.replace("\\$", "$");
    }

    /** The label, such that no line is broken within its mathematics. */
    public static String tied(String label) {
        return tied(label, text -> text);
    }

    static String tied(String label, UnaryOperator<String> outside) {
        return String.join("", split(label, outside, source -> "$" + source.replace(' ', TIE) + "$"));
    }

    /** Why a label's mathematics cannot be set, if it cannot. Such a label is drawn as it was typed. */
    public static Optional<String> fault(String label) {
        try {
            split(label, text -> List.<Piece>of(), TexReader::read);
            return Optional.empty();
        } catch (BadInput e) {
            return Optional.of(e.reason());
        }
    }

    /**
     * Refuses a label that an author has typed.
     *
     * @throws BadInput if its mathematics cannot be set
     */
    public static void check(String label) {
        fault(label).ifPresent(fault -> {
            throw new BadInput(fault);
        });
    }
}
