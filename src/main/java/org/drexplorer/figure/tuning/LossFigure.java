package org.drexplorer.figure.tuning;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.ColourBar;
import org.drexplorer.figure.Contours;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Handle;
import org.drexplorer.figure.Heatmap;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;

/** Figs. 5 and 7: a loss map with labelled contours and its tolerable region outlined. */
public final class LossFigure {
    public static final ColourBar LOSS = ColourBar.of("loss (mean log ratio)", new Range(-10, 0));
    static final Pen BOUNDARY = Pen.of(Ink.ON_MAP, 2.6);

    static final Pen TOLERABLE = Pen.of(Ink.ON_MAP, 1.4).dash();
    private static final ColourBar LEVEL = ColourBar.of("level acceptance", new Range(0, 1));
    private static final Pen CONTOUR = Pen.of(Ink.ON_MAP, 0.9).faded(0.85);
    static final Axis NA = Axis.of("na", "Na", LossMap.NA)
            .on(Scale.LOGIT)
            .meaning("The chance that the first stage makes no big jump");
    static final Axis NB =
            Axis.of("nb", "Nb", LossMap.NB).on(Scale.LOGIT).meaning("The chance that a later stage makes no big jump");
    private static final int SIDE = 90;

    private LossFigure() {}

    public static Figure ap(LossMap map, ApMeasure measure, double tolerance, Jump.Triple now) {
        boolean level = measure == ApMeasure.LEVEL_ACCEPTANCE;
        Plot plot = level
                ? plot(
                        "ap",
                        NA,
                        map,
                        LEVEL,
                        DoubleStream.of(0.01, 0.05, 0.1, 0.2, 0.4, 0.6, 0.8)
                                .mapToObj(LossFigure::line)
                                .toList())
                : apPlot(map, tolerance);
        return captioned(
                        measure.title(),
                        map,
                        level ? 0 : tolerance,
                        level,
                        plot.with(
                                LossFigure::drawJumpChance,
                                Handle.marking("weights", now.na(), now.nb(), Ink.FIRST, "")))
                .remarking(
                        List.of(
                                "The first stage jumps with probability 1 − Na, so a small loss at the right comes with few jumps."));
    }

    public static Figure cpe(LossMap map, double tolerance, Jump.Triple now, int stages) {
        Plot plot = cpePlot(map, tolerance).with(Handle.marking("length", stages, now.nb(), Ink.FIRST, ""));
        String chance = Numbers.pretty(100 * (1 - now.na()), 2) + "%";
        return captioned("CPE loss", map, tolerance, false, plot.with(Mark.corner("first stage jumps: " + chance)))
                .printedAs(captioned("CPE loss", map, tolerance, false, plot), List.of());
    }

    /** A loss is smallest where the first stage never jumps. Those settings are dimmed, under a scale of the chance that it does. A file keeps the colours of its colour bar. */
    private static void drawJumpChance(Sheet sheet, Frame frame) {
        if (sheet.isPrint()) return;
        BufferedImage veil = new BufferedImage(SIDE, 1, BufferedImage.TYPE_INT_ARGB);
        for (int k = 0; k < SIDE; k++) {
            double opacity =
                    0.85 * new Range(0, 1).clamp(NA.scale().forward(frame.x().at((k + 0.5) / SIDE)) / 4.5 - 0.1);
            veil.setRGB(k, 0, sheet.colour(Ink.HALO, opacity).getRGB());
        }
        sheet.image(veil, frame.area(), true);
        double em = sheet.em();
        double y = frame.area().getY() + 0.85 * em;
        double free = frame.area().getMaxX();
        for (double chance : new double[] {0.01, 0.1, 0.5}) {
            Text text = Text.small(Numbers.pretty(100 * chance, 1) + "%").in(Ink.ON_MAP);
            double x = frame.px(1 - chance);
            if (x + text.width(em) / 2 > free || x < frame.area().getX()) continue;
            sheet.line(
                    x,
                    y + 0.6 * em,
                    x,
                    frame.area().getMaxY(),
                    Pen.of(Ink.ON_MAP, 0.7).dash().faded(0.5));
            sheet.label(text, x, y, Sheet.CENTRE, Ink.HALO);
            free = x - text.width(em) / 2 - 0.5 * em;
        }
        Text name = Text.small("first stage jumps:");
        if (name.width(em) > free - frame.area().getX() - 0.4 * em) name = Text.small("jumps:");
        sheet.label(
                name.in(Ink.ON_MAP).fitted(free - frame.area().getX() - 0.4 * em, em), free, y, Sheet.RIGHT, Ink.HALO);
    }

    /** The edge of the settings whose AP and CPE losses are both tolerable, to lay over another map of Na and Nb. */
    public static Mark tolerable(LossMap ap, LossMap cpe, int stages, double tolerance) {
        Axis lengths = Axis.of("", "", Range.of(cpe.columns())).on(Scale.LOG);
        int column = (int) new Range(0, SIDE - 1).clamp(SIDE * lengths.fraction(stages));
        double[][] centres = resampled(cpe, lengths);
        double[][] worse = resampled(ap, NA);
        for (int row = 0; row < SIDE; row++) {
            for (int k = 0; k < SIDE; k++) worse[row][k] = Math.min(worse[row][k], centres[row][column]);
        }
        return new Contours(NA, NB, worse, List.of(new Contours.Level(tolerance, "tolerable", TOLERABLE)));
    }

    public static Plot apPlot(LossMap map, double tolerance) {
        return plot("ap", NA, map, LOSS, lossLevels(tolerance));
    }

    public static Plot cpePlot(LossMap map, double tolerance) {
        Axis stages = Axis.of("stages", "stages", Range.of(map.columns()))
                .on(Scale.LOG)
                .meaning("The most points that one excursion may try");
        return plot("cpe", stages, map, LOSS, lossLevels(tolerance));
    }

    private static Figure captioned(String title, LossMap map, double floor, boolean level, Plot plot) {
        double error = 2 * map.worstError(floor);
        String state = !map.refined() ? " (refining…)" : error > 0 ? " (±" + Numbers.pretty(error, 1) + ")" : "";
        List<Key> keys = level ? List.of(Key.setting()) : List.of(Key.setting(), boundaryKey(floor));
        Figure body = (level ? LEVEL : LOSS).beside(plot);
        return new Captioned(title + state, keys, body)
                .printedAs(
                        new Captioned(title, keys, body),
                        List.of(
                                !map.refined()
                                        ? "The map was still being refined, so its values are rough."
                                        : error > 0
                                                ? "Where the loss is tolerable, two standard errors of the simulation are at most "
                                                        + Numbers.pretty(error, 1) + "."
                                                : ""));
    }

    /** The legend's entry for the thick contour. */
    public static Key boundaryKey(double tolerance) {
        return new Key(
                "tolerable on the bright side",
                BOUNDARY,
                Key.Symbol.LINE,
                "limit of a tolerable loss, " + Numbers.pretty(tolerance, 3));
    }

    private static List<Contours.Level> lossLevels(double tolerance) {
        return Stream.concat(
                        Stream.of(new Contours.Level(tolerance, Numbers.pretty(tolerance, 3), BOUNDARY)),
                        DoubleStream.of(-1, -2, -5, -10, -30, -100)
                                .filter(value -> value != tolerance)
                                .mapToObj(LossFigure::line))
                .toList();
    }

    static Contours.Level line(double value) {
        return new Contours.Level(value, Numbers.pretty(value, 3), CONTOUR);
    }

    private static Plot plot(String id, Axis x, LossMap map, ColourBar bar, List<Contours.Level> levels) {
        double[][] values = resampled(map, x);
        return Plot.of(id, x, NB, new Heatmap(x, NB, values, bar, true), new Contours(x, NB, values, levels));
    }

    /** Akima splines through asinh of the nodes, which is nearly straight where a loss grows by orders of magnitude. */
    private static double[][] resampled(LossMap map, Axis x) {
        double[][] wide = Arrays.stream(map.nodes())
                .map(row -> spline(
                        x,
                        map.columns(),
                        Arrays.stream(row)
                                .mapToDouble(node -> org.apache.commons.math3.util.FastMath.asinh(node.value()))
                                .toArray()))
                .toArray(double[][]::new);
        double[][] values = new double[SIDE][SIDE];
        for (int column = 0; column < SIDE; column++) {
            int c = column;
            double[] tall = spline(
                    NB,
                    map.nbs(),
                    Arrays.stream(wide).mapToDouble(row -> row[c]).toArray());
            for (int row = 0; row < SIDE; row++) values[row][column] = Math.sinh(tall[row]);
        }
        return values;
    }

    private static double[] spline(Axis axis, double[] nodes, double[] values) {
        UnivariateFunction spline = new AkimaSplineInterpolator()
                .interpolate(Arrays.stream(nodes).map(axis::fraction).toArray(), values);
        return IntStream.range(0, SIDE)
                .mapToDouble(k -> spline.value((k + 0.5) / SIDE))
                .toArray();
    }
}
