package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.drexplorer.study.Tuning;
import org.jspecify.annotations.Nullable;

/** One drawing of a figure for a file, with its author's edits. Lines have a least width, and nothing speaks to a pointer. */
final class Print {
    /** In points. */
    static final double THINNEST_LINE = 0.5;

    /** Text is measured where no sheet is at hand, so the drawing thread knows its print. */
    private static final ThreadLocal<Print> CURRENT = new ThreadLocal<>();

    private final Edits edits;
    private @Nullable Plot first;
    private @Nullable Rectangle2D whole;

    private Print(Edits edits) {
        this.edits = edits;
    }

    static Optional<Print> current() {
        return Optional.ofNullable(CURRENT.get());
    }

    static <T> T with(Edits edits, Supplier<T> drawing) {
        CURRENT.set(new Print(edits));
        try {
            return drawing.get();
        } finally {
            CURRENT.remove();
        }
    }

    Edits.Face face() {
        return edits.face();
    }

    /** Writes the author's title, and returns the area that is left for the figure. */
    Rectangle2D begin(Sheet sheet, Rectangle2D area) {
        whole = sheet.paragraph(Text.of(edits.title().orElse("")).strong(), area);
        return whole;
    }

    /** The author's title replaces the heading of the whole figure, and those of panels stay. A warning always does. */
    Text heading(Text own, Rectangle2D area) {
        boolean gone = edits.title()
                .filter(title -> title.isEmpty() || area.equals(whole))
                .isPresent();
        return gone && !own.content().equals(Tuning.WRONG) ? Text.of("") : own;
    }

    List<Key> legend(List<Key> own) {
        return edits.legend()
                ? own.stream()
                        .map(key -> new Key(key.printed(), key.pen(), key.symbol()))
                        .toList()
                : List.of();
    }

    /** The plot with its axes edited. An edited range is no longer the pointer's to zoom. */
    Plot edited(Plot plot) {
        if (first == null) first = plot;
        return new Plot(
                plot.id(),
                edited(plot.x(), first.x(), edits.x()),
                edited(plot.y(), first.y(), edits.y()),
                plot.marks());
    }

    private static Axis edited(Axis axis, Axis model, Edits.OfAxis edit) {
        if (!axis.key().equals(model.key()) || !axis.title().equals(model.title())) return axis;
        Axis changed = edit.applyTo(axis);
        return edit.range().isEmpty() ? changed : changed.fixed();
    }

    /** Our symbols get their subscripts, and the author's words stay as they are. */
    String set(String text) {
        return edits.texts().stream()
                        .anyMatch(typed -> !typed.isEmpty() && (typed.contains(text) || text.startsWith(typed)))
                ? text
                : Markup.ofOurSymbols(text);
    }
}
