package org.drexplorer.figure;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A line of text with its look. {@code _{…}} makes a subscript, {@code ^{…}} a superscript, and {@code $…$} is {@link Tex}. Sizes are relative to the figure's font. */
public record Text(String content, Ink ink, double size, boolean bold) {
    /** The size of tick labels, legends and notes. */
    public static final double SMALL = 0.88;

    private static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    private static final Pattern RUN = Pattern.compile(
            "[_^" + Markup.ITALIC + "]\\{([^}]*)}|((?:(?![_^" + Markup.ITALIC + "]\\{[^}]*}).)++)", Pattern.DOTALL);

    /** The size of a subscript beside its base. */
    private static final double SCRIPT = 0.7;

    /** Letters in their place: from the line's start, and above its baseline. A fraction's bar and a root's sign are a rule. */
    private record Run(
            String letters,
            Font font,
            double x,
            double rise,
            @Nullable Shape rule) {
        Run(String letters, Font font, double x, double rise) {
            this(letters, font, x, rise, null);
        }

        Run shifted(double by) {
            return new Run(
                    letters,
                    font,
                    x + by,
                    rise,
                    rule == null
                            ? null
                            : AffineTransform.getTranslateInstance(by, 0).createTransformedShape(rule));
        }
    }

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
        return place(pieces(), 0, 0, false, em, new ArrayList<>());
    }

    private List<Piece> pieces() {
        if (content.indexOf('$') < 0 || Tex.fault(content).isPresent()) return words(content);
        return Tex.split(content, Text::words, TexReader::read).stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<Piece> words(String text) {
        List<Piece> pieces = new ArrayList<>();
        Matcher run = RUN.matcher(Print.current().map(print -> print.set(text)).orElse(text));
        while (run.find()) {
            boolean plain = run.group(1) == null;
            boolean italic = !plain && run.group().startsWith(Markup.ITALIC);
            List<Piece> letters = List.of(new Piece.Letters(Tex.unescaped(run.group(plain ? 2 : 1)), italic, false));
            if (plain || italic) pieces.addAll(letters);
            else if (run.group().startsWith("_")) pieces.add(new Piece.Scripts(letters, List.of()));
            else pieces.add(new Piece.Scripts(List.of(), letters));
        }
        return pieces;
    }

    /** Adds the runs of some pieces that begin at x, and returns where they end. */
    private double place(List<Piece> pieces, double from, double rise, boolean small, double em, List<Run> runs) {
        double x = from;
        double scriptPoints = Math.max(SCRIPT * points(em), Print.smallestScript());
        double points = small ? scriptPoints : points(em);
        for (Piece piece : pieces) {
            if (piece instanceof Piece.Letters letters) {
                Font font = face(letters).deriveFont((float) points);
                runs.add(new Run(safe(letters.text(), font), font, x, rise));
                x += font.getStringBounds(safe(letters.text(), font), METRICS).getWidth();
            } else if (piece instanceof Piece.Space space) {
                x += space.width() * points;
            } else if (piece instanceof Piece.Scripts scripts) {
                // An italic f reaches beyond its own width.
                if (!runs.isEmpty() && runs.get(runs.size() - 1).font.isItalic())
                    x = Math.max(x, ink(runs.get(runs.size() - 1)).getMaxX() - 0.05 * points);
                // A pair of scripts must stand apart.
                double apart = scripts.below().isEmpty() || scripts.above().isEmpty()
                        ? 0
                        : Math.max(0, 0.92 * scriptPoints - 0.54 * points) / 2;
                x = Math.max(
                        place(scripts.below(), x, rise - 0.2 * points - apart, true, em, runs),
                        place(scripts.above(), x, rise + 0.34 * points + apart, true, em, runs));
            } else if (piece instanceof Piece.Accented accented) {
                int first = runs.size();
                x = place(accented.base(), x, rise, small, em, runs);
                if (runs.size() > first) runs.add(accent(accented.accent(), runs.subList(first, runs.size())));
            } else if (piece instanceof Piece.Fraction fraction) {
                double bar = rise + 0.3 * points;
                List<Run> upper = new ArrayList<>();
                List<Run> lower = new ArrayList<>();
                double above = place(fraction.above(), 0, bar + 0.3 * scriptPoints, true, em, upper);
                double below = place(fraction.below(), 0, bar - 0.92 * scriptPoints, true, em, lower);
                double width = Math.max(above, below) + 0.3 * points;
                for (Run run : upper) runs.add(run.shifted(x + (width - above) / 2));
                for (Run run : lower) runs.add(run.shifted(x + (width - below) / 2));
                runs.add(rule(new Line2D.Double(x + 0.08 * points, -bar, x + width - 0.08 * points, -bar), points));
                x += width;
            } else if (piece instanceof Piece.Root root) {
                int first = runs.size();
                double end = place(root.base(), x + 0.62 * points, rise, small, em, runs) + 0.12 * points;
                runs.add(rule(radical(x, end, rise, points, runs.subList(first, runs.size())), points));
                x = end;
            }
        }
        return x;
    }

    private Run rule(Shape line, double points) {
        Shape outline = new BasicStroke((float) (0.07 * points), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL)
                .createStrokedShape(line);
        return new Run("", Typeface.sans(bold).deriveFont((float) points), 0, 0, outline);
    }

    /** A root's sign, from {@code from} to {@code to}, which clears the ink of its base. */
    private static Shape radical(double from, double to, double rise, double points, List<Run> base) {
        Rectangle2D under = base.stream()
                .filter(run -> run.rule != null || !run.letters.isBlank())
                .map(Text::ink)
                .reduce(new Rectangle2D.Double(from, -rise - 0.6 * points, 1, 0.6 * points), Rectangle2D::createUnion);
        double top = under.getY() - 0.16 * points;
        double foot = under.getMaxY() + 0.05 * points;
        Path2D sign = new Path2D.Double();
        sign.moveTo(from + 0.03 * points, foot - 0.36 * points);
        sign.lineTo(from + 0.15 * points, foot - 0.43 * points);
        sign.lineTo(from + 0.3 * points, foot);
        sign.lineTo(from + 0.54 * points, top);
        sign.lineTo(to, top);
        return sign;
    }

    /** Just above the ink of its base. */
    private Run accent(String accent, List<Run> base) {
        Rectangle2D under =
                base.stream().map(Text::ink).reduce(Rectangle2D::createUnion).orElseThrow();
        float points = base.get(0).font.getSize2D();
        double lean = base.get(0).font.isItalic() ? 0.1 * points : 0;
        Font font = Typeface.sans(bold).deriveFont(points);
        Rectangle2D own = ink(new Run(accent, font, 0, 0));
        return new Run(
                accent,
                font,
                under.getCenterX() + lean - own.getCenterX(),
                own.getMaxY() - under.getY() + 0.09 * points);
    }

    private static Rectangle2D ink(Run run) {
        if (run.rule != null) return run.rule.getBounds2D();
        return run.font
                .createGlyphVector(METRICS, run.letters)
                .getOutline((float) run.x, (float) -run.rise)
                .getBounds2D();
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
        for (String word : Tex.tied(content).split(" ", -1)) {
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
        List<Run> runs = new ArrayList<>();
        place(pieces(), x, 0, false, em, runs);
        for (Run run : runs) {
            double baseline = y + 0.36 * points(em);
            g.setFont(run.font);
            if (run.rule == null) g.drawString(run.letters, (float) run.x, (float) (baseline - run.rise));
            else g.fill(AffineTransform.getTranslateInstance(0, baseline).createTransformedShape(run.rule));
        }
    }

    private Text with(String other) {
        return new Text(other, ink, size, bold);
    }

    /** Control characters, and letters that the font lacks, would break an SVG or a PDF. */
    private static String safe(String letters, Font face) {
        StringBuilder safe = new StringBuilder();
        for (int c : letters.codePoints().toArray()) {
            boolean blank = Character.isISOControl(c) || c == Tex.TIE;
            if (!blank && !face.canDisplay(c))
                Print.current().ifPresent(print -> print.missing().add(c));
            safe.appendCodePoint(blank ? ' ' : face.canDisplay(c) ? c : '?');
        }
        return safe.toString();
    }

    /** The serif and the italic faces lack some signs, which the plain one then gives. */
    private Font face(Piece.Letters letters) {
        Font wanted = Typeface.of(bold || letters.bold(), letters.italic());
        return wanted.canDisplayUpTo(letters.text()) < 0 ? wanted : Typeface.sans(bold || letters.bold());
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
