package org.drexplorer.figure;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A line of text with its look. {@code _{…}} makes a subscript, and {@code ^{…}} a superscript. Sizes are relative to the figure's font. */
public record Text(String content, Ink ink, double size, boolean bold) {
    /** The size of tick labels, legends and notes. */
    public static final double SMALL = 0.88;

    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    private static final Pattern RUN = Pattern.compile(
            "[_^" + Markup.ITALIC + "]\\{([^}]*)}|((?:(?![_^" + Markup.ITALIC + "]\\{[^}]*}).)++)", Pattern.DOTALL);

    public static Text of(String content) {
        return new Text(content, Ink.TEXT, 1, false);
    }

    public static Text small(String content) {
        return new Text(content, Ink.TEXT, SMALL, false);
    }

    public static Text note(String content) {
        return new Text(content, Ink.MUTED, SMALL, false);
    }

    public Text in(Ink other) {
        return new Text(content, other, size, bold);
    }

    public Text sized(double other) {
        return new Text(content, ink, other, bold);
    }

    public Text strong() {
        return new Text(content, ink, size, true);
    }

    public double width(double em) {
        return runs().mapToDouble(run -> width(run, em)).sum();
    }

    private Stream<MatchResult> runs() {
        return RUN.matcher(Print.current().map(print -> print.set(content)).orElse(content))
                .results();
    }

    /** Made smaller, if need be, to fit a width. In print that stops at the smallest size, and it may still not fit. */
    public Text fitted(double width, double em) {
        double natural = width(em);
        return natural <= width ? this : sized(size * Math.max(0.05, width / natural));
    }

    /** Broken between words into lines of at most this width. */
    public List<Text> wrapped(double width, double em) {
        List<Text> lines = new ArrayList<>();
        String line = "";
        for (String word : content.split(" ", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (!line.isEmpty() && with(longer).width(em) > width) {
                lines.add(with(line).fitted(width, em));
                longer = word;
            }
            line = longer;
        }
        if (!line.isEmpty()) lines.add(with(line).fitted(width, em));
        return lines;
    }

    /** Draws from x, with the middle of the capitals at y. */
    void draw(Graphics2D g, double x, double y, double em) {
        double left = x;
        for (MatchResult run : runs().toList()) {
            g.setFont(font(run, em));
            g.drawString(letters(run), (float) left, (float)
                    (y + points(em) * (isOnTheLine(run) ? 0.36 : run.group().startsWith("_") ? 0.56 : 0.02)));
            left += width(run, em);
        }
    }

    private Text with(String other) {
        return new Text(other, ink, size, bold);
    }

    private double width(MatchResult run, double em) {
        return font(run, em).getStringBounds(letters(run), METRICS).getWidth();
    }

    /** Control characters, and letters that the font lacks, would break an SVG or a PDF. */
    private String letters(MatchResult run) {
        String letters = run.group(run.group(1) == null ? 2 : 1);
        Font face = face(run);
        StringBuilder safe = new StringBuilder();
        letters.codePoints()
                .forEach(c -> safe.appendCodePoint(Character.isISOControl(c) ? ' ' : face.canDisplay(c) ? c : '?'));
        return safe.toString();
    }

    private Font font(MatchResult run, double em) {
        return face(run).deriveFont((float) points(isOnTheLine(run) ? em : 0.74 * em));
    }

    /** The serif and the italic faces lack some signs, which the plain one then gives. */
    private Font face(MatchResult run) {
        Font wanted = Typeface.of(bold, run.group(1) != null && isOnTheLine(run));
        return wanted.canDisplayUpTo(run.group(run.group(1) == null ? 2 : 1)) < 0 ? wanted : Typeface.sans(bold);
    }

    private static boolean isOnTheLine(MatchResult run) {
        return run.group(1) == null || run.group().startsWith(Markup.ITALIC);
    }

    /** Its font size, which in print has a floor. */
    double points(double em) {
        return Math.max(Print.smallestText(), size * em);
    }

    /** Whether it can be made to fit a width. */
    public boolean fits(double width, double em) {
        return fitted(width, em).width(em) <= 1.001 * width;
    }
}
