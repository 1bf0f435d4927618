package org.drexplorer.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.io.AtomicFile;
import org.drexplorer.io.CsvText;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;

/** A figure that is ready to export: with the user's zoom, and the scenario that made it as TOML. */
public record Drawing(
        String title, Figure figure, Map<String, Range> zoom, String provenance, boolean wrong, Edits edits) {
    public Drawing(String title, Figure figure, Map<String, Range> zoom, String provenance, boolean wrong) {
        this(title, figure, zoom, provenance, wrong, Edits.NONE);
    }

    public Drawing edited(Edits other) {
        return new Drawing(title, figure, zoom, provenance, wrong, other);
    }

    /** With one more line, a TOML comment, at the end of its provenance. */
    public Drawing noting(String comment) {
        return new Drawing(title, figure, zoom, provenance + "\n" + comment + "\n", wrong, edits);
    }

    /** A figure of a run, which carries that run's scenario up to its present step. */
    public static Drawing of(String title, Figure figure, Map<String, Range> zoom, Snapshot run) {
        return of(title, figure, zoom, run.scenario().withSteps(run.steps()));
    }

    /** A figure of a scenario. If that uses the naive retry, the figure says so. */
    public static Drawing of(String title, Figure figure, Map<String, Range> zoom, Scenario scenario) {
        return of(title, figure, zoom, ScenarioFile.text(scenario), scenario.isWrong());
    }

    /** A figure of any provenance. If it shows the naive retry, it says so. */
    public static Drawing of(String title, Figure figure, Map<String, Range> zoom, String provenance, boolean wrong) {
        Figure stamped =
                wrong ? new Captioned(Text.of(Tuning.WRONG).strong().in(Ink.REJECTED), List.of(), figure) : figure;
        return new Drawing(title, stamped, zoom, provenance, wrong);
    }

    public Picture picture(Page page) {
        page.checkPixels();
        return picture(page, page.dpi() / 72);
    }

    /** At {@code scale} pixels a point, for a preview. */
    public Picture picture(Page page, double scale) {
        Figure shown = shown();
        return new Print(applied(), page.fontSize())
                .run(() -> Picture.of(shown, page.width(), page.height(), scale, page.fontSize(), page.style(), zoom));
    }

    /** The edits, without the letter that a lone panel would get. */
    private Edits applied() {
        Finish finish = edits.finish();
        return !finish.letters() || (finish.panel().isEmpty() && panels().size() > 1)
                ? edits
                : new Edits(edits.title(), edits.x(), edits.y(), edits.legend(), edits.face(), finish.unlettered());
    }

    /** The whole figure, or the panel that the author has picked. */
    private Figure shown() {
        if (edits.finish().panel().isEmpty()) return figure;
        int wanted = edits.finish().panel().getAsInt();
        List<Figure> panels = panels();
        if (wanted >= panels.size())
            throw new BadInput(
                    Finish.PANEL,
                    "there is no panel " + Finish.letter(wanted) + ": the figure has "
                            + Numbers.count(panels.size(), "panel"));
        return panels.get(wanted);
    }

    /** Each plot with its headings, its legends and its colour bar, in the order of their letters. */
    public List<Figure> panels() {
        return layOut(figure, Edits.NONE, new Page(1600, 1200, 72, 8, Style.LIGHT))
                .panels();
    }

    /** Lays the figure out without the cost of its pixels. */
    private Print layOut(Figure drawn, Edits with, Page page) {
        Print print = new Print(with, page.fontSize());
        print.run(() -> Picture.of(drawn, page.width(), page.height(), 0.05, page.fontSize(), page.style(), zoom));
        return print;
    }

    /** The page, made taller if a table or a text would run off its foot. */
    public Page lengthened(Page page) {
        double foot = layOut(shown(), applied(), page).written().getMaxY();
        double tallest = Page.MILLIMETRES.max() * Page.MILLIMETRE;
        return foot <= page.height()
                ? page
                : new Page(
                        page.width(),
                        Math.min(tallest, Math.ceil(foot + page.fontSize())),
                        page.dpi(),
                        page.fontSize(),
                        page.style());
    }

    /** The figure's remarks as whole sentences in plain text, for a caption. */
    public List<String> remarks() {
        return sentences(figure.remarks().stream());
    }

    private static List<String> sentences(Stream<String> remarks) {
        return remarks.map(remark ->
                        remark.strip().replaceAll("_\\{([^}]*)}", "_$1").replaceAll("\\b(N)_([ab])\\b", "$1$2"))
                .filter(remark -> !remark.isEmpty())
                .map(remark -> remark.matches("(?s).*[.?!]") ? remark : remark + ".")
                .distinct()
                .toList();
    }

    /**
     * How a drawing fits a page.
     *
     * @param misfit a warning, if some text runs off the page or the font lacks a letter
     * @param remarks the sentences for the caption, which also say what the page had no room for
     */
    public record Fit(Optional<String> misfit, List<String> remarks) {}

    public Fit fit(Page page) {
        Print print = layOut(shown(), applied(), page);
        Rectangle2D written = print.written();
        boolean fits =
                written.getMinX() > -1 && written.getMaxX() < page.width() + 1 && written.getMaxY() < page.height() + 1;
        List<String> faults = new ArrayList<>();
        if (!fits) faults.add("some text runs off the page: make the page larger or the font smaller");
        if (!print.missing().isEmpty())
            faults.add("the font lacks "
                    + print.missing().stream()
                            .limit(6)
                            .map(c -> String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(c), c))
                            .collect(Collectors.joining(", "))
                    + (print.missing().size() > 6 ? " and more" : "") + ", printed as \"?\": change that label");
        return new Fit(
                faults.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", faults)),
                sentences(Stream.concat(print.remarks().stream(), figure.remarks().stream())));
    }

    /** A warning, if some text runs off the page. */
    public Optional<String> misfit(Page page) {
        return fit(page).misfit();
    }

    /** Writes the picture in the format that the file's name ends with. */
    public void save(Path file, Page page) {
        Typeface.check();
        AtomicFile.write(
                file,
                switch (Format.of(file)) {
                    case PNG -> out -> Png.write(this, page, out);
                    case SVG -> out -> Svg.write(this, page, out);
                    case PDF -> out -> Pdf.write(this, page, out);
                });
    }

    /** Draws on a vector surface, with detail down to the page's resolution, or to what a journal asks if that is finer. */
    List<Frame> paint(Graphics2D g, Page page) {
        Figure shown = shown();
        return new Print(applied(), page.fontSize())
                .run(() -> new Sheet(
                                g,
                                page.style(),
                                page.fontSize(),
                                Math.max(Print.LEAST_DPI, page.dpi()) / 72,
                                true,
                                zoom)
                        .paint(shown, page.width(), page.height()));
    }

    /** Writes the numbers behind the picture as CSV. */
    public void saveData(Path file) {
        AtomicFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            if (wrong) text.write("# " + Tuning.WRONG + "\n");
            CsvText.write(
                    text,
                    Stream.concat(Stream.of(Figure.DATA_HEADER), figure.data()).peek(row -> Progress.checkCancelled()));
        });
    }
}
