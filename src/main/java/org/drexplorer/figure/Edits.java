package org.drexplorer.figure;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;

/**
 * An author's changes to a figure. Those to an axis apply to the first panel's, and to every other that shows the same quantity.
 *
 * @param title empty for the figure's own; an empty string for no headings at all
 */
public record Edits(Optional<String> title, OfAxis x, OfAxis y, boolean legend, Face face, Finish finish) {
    public Edits(Optional<String> title, OfAxis x, OfAxis y, boolean legend, Face face) {
        this(title, x, y, legend, face, Finish.USUAL);
    }

    public static final Edits NONE = new Edits(Optional.empty(), OfAxis.NONE, OfAxis.NONE, true, Face.SANS);

    public static final String TITLE = "--title";
    public static final String X_LABEL = "--x-label";
    public static final String Y_LABEL = "--y-label";
    public static final String X_RANGE = "--x-range";
    public static final String Y_RANGE = "--y-range";
    public static final String NO_LEGEND = "--no-legend";
    public static final String FONT = "--font";

    /** The letters' shape. */
    public enum Face {
        SANS,
        SERIF
    }

    /** A label, and a range in the numbers that the axis shows before any power of ten is taken out. */
    public record OfAxis(Optional<String> label, Optional<Range> range) {
        static final OfAxis NONE = new OfAxis(Optional.empty(), Optional.empty());

        Axis applyTo(Axis axis) {
            Axis titled = label.map(axis::titled).orElse(axis);
            if (range.isEmpty()) return titled;
            Range wanted =
                    new Range(range.get().min() + axis.origin(), range.get().max() + axis.origin());
            Axis ranged = titled.over(wanted);
            if (!axis.names().isEmpty()
                    || !(wanted.width() > 1e-11 * Math.abs(wanted.max()))
                    || !Double.isFinite(
                            axis.scale().forward(wanted.min()) + axis.scale().forward(wanted.max()))
                    || (axis.scale() == Scale.LOG && wanted.min() <= 0)
                    || (axis.scale() == Scale.LOGIT && (wanted.min() <= 0 || wanted.max() >= 1)))
                throw new BadInput("the axis '" + axis.title() + "' cannot show "
                        + Numbers.plain(range.get().min(), 6) + " to "
                        + Numbers.plain(range.get().max(), 6));
            return ranged;
        }
    }

    /**
     * Reads the texts of the command's options, by their names. Other names are passed over.
     *
     * @throws BadInput for a range or a font that cannot be read
     */
    public static Edits of(Map<String, String> options) {
        Function<String, Optional<String>> text =
                name -> Optional.ofNullable(options.get(name)).map(Markup::fromTex);
        Function<String, Optional<Range>> range =
                name -> Optional.ofNullable(options.get(name)).map(typed -> range(name, typed));

        return new Edits(
                text.apply(TITLE),
                new OfAxis(text.apply(X_LABEL), range.apply(X_RANGE)),
                new OfAxis(text.apply(Y_LABEL), range.apply(Y_RANGE)),
                !Boolean.parseBoolean(options.get(NO_LEGEND)),
                Finish.choice(FONT, options.getOrDefault(FONT, "sans"), Face.SANS),
                Finish.of(options));
    }

    /** Reads two rising numbers with a colon between them. */
    public static Range range(String option, String typed) {
        String[] ends = typed.replace('−', '-').split(":", -1);
        try {
            if (ends.length == 2) {
                double from = new BigDecimal(ends[0].strip()).doubleValue();
                double to = new BigDecimal(ends[1].strip()).doubleValue();
                if (from < to && Math.max(-from, to) < 1e120) return new Range(from, to);
            }
        } catch (NumberFormatException e) {
            // It gets the same advice as any other mistake.
        }
        throw new BadInput(option, "must be two rising numbers, such as -1:2.5, not '" + typed + "'");
    }

    /** What the author typed. */
    List<String> texts() {
        return Stream.of(title, x.label, y.label).flatMap(Optional::stream).toList();
    }

    /** For a picture that cannot be transparent. */
    public Edits opaque() {
        return new Edits(title, x, y, legend, face, finish.opaque());
    }
}
