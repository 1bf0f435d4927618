package org.drexplorer.figure.tuning.internal;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Matrix;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.Text;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.internal.Change;
import org.drexplorer.study.payoff.internal.Example;
import org.drexplorer.study.payoff.internal.Pool;

/**
 * The picture of tuning by eye. Whatever belongs to an earlier setting is dimmed.
 *
 * @param strips none for a tuning with no Na and Nb
 * @param advised the change whose place is marked
 */
public record ByEye(
        Headline headline, OverModes jump, List<Example> examples, Optional<Strips> strips, Optional<Change> advised)
        implements Figure {
    /** The picture of finished measurements of one tuning. */
    public static ByEye of(
            Pool pool, List<Pool> alongNb, Tuning tuning, int variable, List<Headline.Pinned> pinned, String advice) {
        return new ByEye(
                new Headline(pool.origin().letter(), pool.of(tuning), true, pinned, advice),
                new OverModes(pool.origin(), tuning, variable),
                pool.examples(tuning, variable),
                Optional.of(new Strips(tuning, pool, true, alongNb, true))
                        .filter(unused -> pool.plan().parameter().isPresent()),
                Optional.empty());
    }

    @Override
    public void draw(Sheet page, Rectangle2D area) {
        Sheet sheet = page.isPrint()
                ? page
                : page.withFont(Math.min(page.em(), Math.min(area.getWidth() / 50, area.getHeight() / 32)));
        Rectangle2D rest = headline.draw(sheet, area);
        List<Figure> parts = parts(sheet.isPrint());
        boolean across = !sheet.isPrint() || area.getWidth() > 0.8 * area.getHeight();
        new Split(
                        across,
                        parts,
                        parts.size() == 1 ? new double[0] : across ? new double[] {1.45, 1} : new double[] {1, 1.1})
                .draw(sheet, rest);
    }

    /** For a page: the bar, and how its parts change with each setting. Without Na and Nb, the whole picture. */
    public Figure forPage() {
        if (strips.isEmpty()) return this;
        Figure below = strips.get().alone();

        return new Figure() {
            @Override
            public void draw(Sheet sheet, Rectangle2D area) {
                below.draw(sheet, headline.draw(sheet, area));
            }

            @Override
            public Stream<List<Object>> data() {
                return ByEye.this.data();
            }

            @Override
            public List<String> remarks() {
                return List.of(
                        bar(),
                        "The panels stack the same five outcomes, in the same order from the bottom, as Na, Nb or the number of stages alone is changed."
                                + " The black curve is the share that changes mode, with two standard errors, and the upright line is the setting used. The axes of Na and Nb are stretched above 0.8.",
                        headline.advice());
            }
        };
    }

    private String bar() {
        return "The bar shows how excursions from mode " + headline.letter() + " end, measured on "
                + Numbers.count(headline.shares().excursions())
                + " of them, with each count rounded; the modes are lettered by falling weight, and the whisker is one standard error of the share that changes mode.";
    }

    private List<Figure> parts(boolean printed) {
        Plot above = jump.plot(advised);
        Plot below =
                new ExampleRows(examples).plot(above.x(), jump.bands(above.x().range()));
        if (!headline.current())
            below = below.with((sheet, frame) -> sheet.fill(frame.area(), Ink.PAPER, Headline.DIMMING));
        Figure stack = Matrix.stack(List.of(above, below));
        if (!jump.others().isEmpty() && !printed) stack = new Captioned(Text.note(jump.others()), List.of(), stack);
        String heading = "The proposal, and "
                + (headline.current() && !examples.isEmpty()
                        ? examples.size() + " of its excursions"
                        : "its excursions")
                + (printed ? "" : ": click one");
        Figure left = new Captioned(
                heading,
                Stream.concat(jump.keys().stream(), ExampleRows.keys().stream()).toList(),
                stack);
        return Stream.concat(Stream.of(left), strips.stream().map(shown -> shown.figure(advised)))
                .toList();
    }

    @Override
    public List<String> remarks() {
        return Stream.of(
                        bar(),
                        "The proposal is centred on that mode. Each mode is drawn as a Gaussian of its width, and large differences in height are compressed.",
                        "Below it, each row is one excursion, sorted by outcome: a line for the first jump, and a dot for each later stage.",
                        strips.isPresent()
                                ? "The strips show the same outcomes when Na, Nb or the number of stages alone is changed; the upright line is the setting used, and the whiskers are two standard errors."
                                : "",
                        jump.others(),
                        headline.advice())
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    @Override
    public Stream<List<Object>> data() {
        return Stream.concat(headline.data(), parts(true).stream().flatMap(Figure::data));
    }
}
