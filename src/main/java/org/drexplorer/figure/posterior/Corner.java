package org.drexplorer.figure.posterior;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Triangle;
import org.drexplorer.figure.chain.Marginals;
import org.drexplorer.figure.chain.Slices;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.study.Draws;
import org.drexplorer.study.Histogram;
import org.drexplorer.study.JointDensity;
import org.drexplorer.study.Posterior;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.Variable;

/** The marginal histograms, and each pair's 68% and 95% regions, with the true values. */
public final class Corner implements Figure {
    /** The option that gives each histogram its median and its central 68% interval. */
    public static final String INTERVALS = "--intervals";

    private static final Key INNER = Key.box("68%", Ink.CHAIN, 0.55);
    private static final Key OUTER = Key.box("95%", Ink.CHAIN, 0.2);
    private static final Pen LINE = Pen.of(Ink.CHAIN, 1);
    private static final int MOST_DOTS = 250;

    private record Column(int index, Variable variable, Spread spread) {
        Axis axis() {
            Axis axis = Axis.of(variable, spread.range());
            boolean counts = spread.isWhole() && spread.range().min() > -2 && axis.origin() == 0;
            return counts ? axis.on(Scale.COUNT) : axis;
        }

        String symbol() {
            return variable.quantity().symbol().replace('\u00a0', ' ');
        }
    }

    private final String heading;
    private final List<Column> columns;
    private final List<List<Plot>> rows;
    private final List<Key> keys;
    private final List<String> remarks;
    private final boolean intervals;

    private Corner(
            String heading,
            List<Column> columns,
            List<List<Plot>> rows,
            List<Key> keys,
            List<String> remarks,
            boolean intervals) {
        this.heading = heading;
        this.columns = columns;
        this.rows = rows;
        this.keys = keys;
        this.remarks = remarks;
        this.intervals = intervals;
    }

    public static Figure of(Posterior posterior, List<Integer> shown) {
        return of(posterior, posterior.model().variables(), shown);
    }

    public static Figure of(Posterior posterior, ColumnChoice choice) {
        List<Integer> shown = choice.among(posterior.model());
        return of(posterior, choice.labelled(posterior.model().variables(), shown), shown);
    }

    private static Figure of(Posterior posterior, List<Variable> variables, List<Integer> shown) {
        return of(
                posterior.diagnosis().draws(),
                variables,
                posterior.model().exact(),
                shown,
                "Steps " + Numbers.count(posterior.from() + 1L) + " to " + Numbers.count(posterior.to()),
                posterior.warnings());
    }

    static Figure of(
            Draws draws,
            List<Variable> variables,
            Optional<ExactAnswer> exact,
            List<Integer> shown,
            String heading,
            List<String> warnings) {
        if (draws.pooled(shown.get(0)).length < 2)
            return Figure.message("No samples yet since the burn-in or the last retune.");
        List<Column> columns = shown.stream()
                .map(index -> new Column(index, variables.get(index), new Spread(draws.pooled(index))))
                .toList();
        List<List<Plot>> rows = IntStream.range(0, columns.size())
                .mapToObj(r -> Stream.concat(
                                columns.stream().limit(r).map(x -> pair(x, columns.get(r))),
                                Stream.of(histogram(columns.get(r), exact)))
                        .toList())
                .toList();
        List<Key> keys = new ArrayList<>(shown.size() > 1 ? List.of(INNER, OUTER) : List.of(Key.line("chain", LINE)));
        if (exact.isPresent()) keys.add(Marginals.EXACT);
        if (shown.stream().anyMatch(i -> variables.get(i).truth().isPresent())) keys.add(Traces.TRUTH_KEY);
        return new Corner(
                heading,
                columns,
                rows,
                keys,
                Stream.concat(
                                warnings.stream(),
                                notShown(columns, draws.weighted().isPresent()).stream())
                        .toList(),
                false);
    }

    /** The same with each histogram's median and its central 68% interval. */
    public Corner withIntervals() {
        return new Corner(heading, columns, rows, keys, remarks, true);
    }

    private static List<String> notShown(List<Column> columns, boolean weighted) {
        List<String> remarks = new ArrayList<>();
        String outside = columns.stream()
                .filter(column -> column.spread.outside() > 0)
                .map(column -> (weighted
                                ? Numbers.pretty(100.0 * column.spread.outside() / column.spread.values().length, 2)
                                        + "%"
                                : Numbers.count(column.spread.outside()))
                        + " in " + column.symbol())
                .collect(Collectors.joining(", "));
        if (!outside.isEmpty())
            remarks.add((weighted
                            ? "Some of the weight lies"
                            : "Of " + Numbers.count(columns.get(0).spread.values().length, "draw") + ", some lie")
                    + " outside the axes: " + outside + ". The histograms and contours still count them.");
        blurred(columns).ifPresent(remarks::add);
        return remarks;
    }

    private static Optional<String> blurred(List<Column> columns) {
        String blurred = columns.stream()
                .filter(column -> column.spread.isBlurred())
                .map(Column::symbol)
                .collect(Collectors.joining(", "));
        return blurred.isEmpty()
                ? Optional.empty()
                : Optional.of("Peaks in " + blurred + " are narrower than a bin, so close modes may look like one.");
    }

    private static Plot histogram(Column column, Optional<ExactAnswer> exact) {
        Spread spread = column.spread;
        Curve chain = Curve.steps("chain", spread.range(), spread.histogram().density(), LINE);
        List<Curve> truth = exact.map(answer -> Histogram.exact(answer, column.index, spread.range(), 320)).stream()
                .map(known -> new Curve("exact", known.centres(), known.density(), Marginals.EXACT.pen()))
                .toList();
        double highest = truth.stream().mapToDouble(Curve::highest).reduce(chain.highest(), Math::max);
        return Plot.of(
                        "histogram of " + column.variable.name(),
                        column.axis(),
                        Axis.of("", "density", new Range(0, 1.1 * highest)),
                        chain.shaded(OUTER.pen().opacity()))
                .with(Layer.TRUTH.holding(truth))
                .with(truth(column, Mark::vertical));
    }

    private static List<Mark> truth(Column column, BiFunction<Double, Pen, Mark> line) {
        return column.variable.truth().stream()
                .map(value -> Slices.near(column.variable, value, column.spread.range()))
                .mapToObj(value -> Layer.TRUTH.holding(line.apply(value, Traces.TRUTH)))
                .toList();
    }

    /** The two regions, and as dots some of the draws that neither holds. */
    private static Plot pair(Column across, Column up) {
        Axis x = across.axis();
        Axis y = up.axis();
        double[] xs = across.spread.values();
        double[] ys = up.spread.values();
        JointDensity density = JointDensity.of(xs, x.range(), across.spread.cells(), ys, y.range(), up.spread.cells());
        double outer = Math.max(Double.MIN_NORMAL, density.levelHolding(0.95));
        int stride = Math.max(1, xs.length / (20 * MOST_DOTS));
        int[] beyond = IntStream.iterate(0, n -> n < xs.length, n -> n + stride)
                .filter(n -> density.at(x.range().fraction(xs[n]), y.range().fraction(ys[n])) <= outer)
                .toArray();
        return Plot.of(
                        x.key() + " and " + y.key(),
                        x,
                        y,
                        Layer.CHAIN.holding(new Dots(
                                "samples",
                                Arrays.stream(beyond).mapToDouble(n -> xs[n]).toArray(),
                                Arrays.stream(beyond).mapToDouble(n -> ys[n]).toArray(),
                                Ink.CHAIN,
                                0.055,
                                0.45)),
                        new Region(
                                x,
                                y,
                                density.values(),
                                outer,
                                OUTER,
                                OUTER.pen().opacity()),
                        // Over the outer region, this shade gives that of the legend.
                        new Region(x, y, density.values(), density.levelHolding(0.68), INNER, 0.44))
                .with(truth(across, Mark::vertical))
                .with(truth(up, Mark::horizontal));
    }

    /** Darkens the histogram between the 16% and 84% quantiles, and draws the median. */
    private static List<Mark> interval(Spread spread) {
        Range central = new Range(spread.quantile(0.16), spread.quantile(0.84));
        Curve steps = Curve.steps("", spread.range(), spread.histogram().density(), Pen.of(Ink.CHAIN, 0));
        Curve within =
                new Curve("", Arrays.stream(steps.xs()).map(central::clamp).toArray(), steps.ys(), steps.pen(), 0.44);
        return List.of(within, Mark.vertical(spread.quantile(0.5), LINE));
    }

    /** The median, with its distances to the 16% and 84% quantiles. The smaller of those has two digits. */
    private static String estimate(Column column) {
        double median = column.spread.quantile(0.5);
        double below = median - column.spread.quantile(0.16);
        double above = column.spread.quantile(0.84) - median;
        double larger = Math.max(below, above);
        double size = Math.max(Math.abs(median), larger);
        int magnitude = size > 0 ? (int) Math.floor(Math.log10(size)) : 0;
        int power = magnitude < -3 || magnitude > 5 ? magnitude : 0;
        double error = Math.max(Math.min(below, above), larger / 100);
        int decimals = error > 0 ? Math.max(0, power + 1 - (int) Math.floor(Math.log10(error))) : 3;
        List<String> numbers = Stream.of(median, above, below)
                .map(value -> Numbers.fixed(
                        BigDecimal.valueOf(value).scaleByPowerOfTen(-power).doubleValue(),
                        column.spread.isWhole() && power == 0 && value == Math.rint(value) ? 0 : decimals))
                .toList();
        Quantity quantity = column.variable.quantity();
        return quantity.symbol() + "\u00a0= $" + numbers.get(0) + "^{+" + numbers.get(1) + "}_{−" + numbers.get(2)
                + "}$"
                + (power == 0 ? "" : " ×\u00a0" + Numbers.power(power))
                + (quantity.unit().isEmpty()
                        ? ""
                        : " " + quantity.unit().replaceFirst("^[\\p{L}⁻⁰¹²³⁴-⁹/ ]+$", "\\$\\\\text{$0}\\$"));
    }

    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        List<List<Plot>> drawn = new ArrayList<>();
        for (int r = 0; r < rows.size(); r++) {
            List<Plot> row = new ArrayList<>(rows.get(r));
            if (intervals) row.set(r, row.get(r).with(interval(columns.get(r).spread)));
            drawn.add(row);
        }
        List<String> titles = intervals ? columns.stream().map(Corner::estimate).toList() : List.of();
        Figure panels = new Triangle(drawn, titles).needing(Math.min(46, 6.5 * rows.size()));
        new Captioned(heading + blurred(columns).map(". "::concat).orElse(""), keys, panels)
                .printedAs(new Captioned(heading, keys, panels), List.of())
                .draw(sheet, area);
    }

    @Override
    public List<String> remarks() {
        return intervals
                ? Stream.concat(
                                Stream.of("Each histogram has its median, and its interval from 16% to 84%."),
                                remarks.stream())
                        .toList()
                : remarks;
    }

    @Override
    public Stream<List<Object>> data() {
        return rows.stream().flatMap(List::stream).flatMap(Plot::data);
    }
}
