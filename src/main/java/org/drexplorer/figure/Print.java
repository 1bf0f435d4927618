package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.drexplorer.study.Tuning;
import org.jspecify.annotations.Nullable;

/** One drawing of a figure for a file, with its author's edits. Lines and text have a least size, and nothing speaks to a pointer. */
final class Print {
    /** In points. */
    static final double THINNEST_LINE = 0.5;

    /** Publishers ask for 300, and an article may enlarge a figure a little. */
    static final double LEAST_DPI = 320;

    private static final double SMALLEST_TEXT = 7;

    private static final double SMALLEST_SCRIPT = 5;

    /** A legend's entry, where it was drawn, and the part of the page that it explains. */
    record Listed(Key key, Rectangle2D place, Rectangle2D explained) {}

    /** Text is measured where no sheet is at hand, so the drawing thread knows its print. */
    private static final ThreadLocal<Print> CURRENT = new ThreadLocal<>();

    private final Edits edits;
    private final double smallestText;
    private final List<Figure> panels = new ArrayList<>();

    /** What surrounds the part that is being drawn, innermost first: its headings, legends and colour bars. */
    private final Deque<UnaryOperator<Figure>> surroundings = new ArrayDeque<>();

    private final Rectangle2D written = new Rectangle2D.Double();
    private final List<String> remarks = new ArrayList<>();
    private final List<Listed> listed = new ArrayList<>();
    private final Set<Integer> missing = new TreeSet<>();
    private @Nullable Plot first;
    private @Nullable Rectangle2D whole;

    /** An author who asks for a smaller font than a journal would gets it. */
    Print(Edits edits, double fontSize) {
        this.edits = edits;
        smallestText = Math.min(SMALLEST_TEXT, Text.SMALL * fontSize);
    }

    static Optional<Print> current() {
        return Optional.ofNullable(CURRENT.get());
    }

    <T> T run(Supplier<T> drawing) {
        CURRENT.set(this);
        try {
            return drawing.get();
        } finally {
            CURRENT.remove();
        }
    }

    static Finish finish() {
        Print print = CURRENT.get();
        return print == null ? Finish.USUAL : print.edits.finish();
    }

    static boolean draws(Layer layer) {
        return finish().layers().contains(layer);
    }

    /** Zero on the screen. */
    static double smallestText() {
        Print print = CURRENT.get();
        return print == null ? 0 : print.smallestText;
    }

    /** The same for a subscript or a superscript. */
    static double smallestScript() {
        return smallestText() * SMALLEST_SCRIPT / SMALLEST_TEXT;
    }

    /** Draws a part of a figure. A panel of it that is printed alone keeps what {@code surrounding} puts around it. */
    static void within(UnaryOperator<Figure> surrounding, Runnable drawing) {
        current().ifPresent(print -> print.surroundings.push(surrounding));
        drawing.run();
        current().ifPresent(print -> print.surroundings.pop());
    }

    /** Notes a panel, and writes its letter above the point. */
    void addPanel(Figure panel, Sheet sheet, double x, double y) {
        if (edits.finish().letters())
            sheet.write(
                    Text.of("(" + Finish.letter(panels.size()) + ")").strong(), x, y - 0.75 * sheet.em(), Sheet.LEFT);
        Figure alone = panel;
        for (UnaryOperator<Figure> surrounding : surroundings) alone = surrounding.apply(alone);
        panels.add(alone);
    }

    /** Each panel so far, as a figure of its own. */
    List<Figure> panels() {
        return panels;
    }

    /** The part of the page that holds all horizontal text so far. */
    Rectangle2D written() {
        return written;
    }

    /** The sentences so far that hold for this page only. */
    List<String> remarks() {
        return remarks;
    }

    /** The entries of all legends so far. */
    List<Listed> listed() {
        return listed;
    }

    /** The code points so far that the font lacks. */
    Set<Integer> missing() {
        return missing;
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
        if (gone && !own.content().equals(Tuning.WRONG)) return Text.of("");
        // A heading's own letter gives way to those of the panels, and a lone panel needs none.
        boolean lettered = edits.finish().letters() || edits.finish().panel().isPresent();
        return lettered
                ? new Text(own.content().replaceFirst("^\\([a-z]\\) *", ""), own.ink(), own.size(), own.bold())
                : own;
    }

    List<Key> legend(List<Key> own) {
        return own.stream()
                .filter(key -> edits.legend() && key.layer().map(Print::draws).orElse(true))
                .map(Key::inPrint)
                .filter(key -> !key.label().isEmpty())
                .toList();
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

    /** Our symbols get their subscripts and italics. Of the author's words, only a lone Greek letter changes. */
    String set(String text) {
        boolean authors = edits.texts().stream()
                .anyMatch(typed -> !typed.isEmpty() && (typed.contains(text) || text.startsWith(typed)));
        return authors ? Markup.withItalicGreek(text) : Markup.withItalics(Markup.ofOurSymbols(text));
    }
}
