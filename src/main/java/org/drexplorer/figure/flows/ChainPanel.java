package org.drexplorer.figure.flows;

import java.util.List;
import java.util.stream.DoubleStream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.chain.Marginals;
import org.drexplorer.study.Histogram;
import org.drexplorer.study.flows.FlowTarget;
import org.drexplorer.study.flows.Occupancy;
import org.drexplorer.study.flows.ThreePoints;
import org.drexplorer.targets.ExactAnswer;

/** The chain's histogram against the exact curve, with its share of time in the modes of x and of y₂. */
final class ChainPanel {
    private record Share(double at, Estimate measured, double exact) {}

    private ChainPanel() {}

    static Plot plot(FlowTarget target, ThreePoints points, Occupancy chain) {
        ExactAnswer answer = target.exact();
        Range range = target.range();
        Histogram exact = Histogram.exact(answer, 0, range, 400);
        double[] weights = answer.modeWeights();
        int bins = Math.min(240, Math.max(80, 30 * weights.length));
        Curve truth = new Curve("exact", exact.centres(), exact.density(), Marginals.EXACT.pen());
        Curve visits = Curve.steps(
                        "chain",
                        range,
                        Histogram.of(chain.values(), range, bins).density(),
                        Pen.of(Ink.CHAIN, 0))
                .shaded(0.45);
        boolean oneMode = modeOf(answer, points.x()) == modeOf(answer, points.y2());
        List<Share> shares = DoubleStream.of(points.x(), points.y2())
                .limit(weights.length == 1 ? 0 : oneMode ? 1 : 2)
                .sorted()
                .mapToObj(x -> new Share(
                        peak(answer, truth, modeOf(answer, x), x),
                        chain.share(answer, modeOf(answer, x)),
                        weights[modeOf(answer, x)]))
                .toList();
        return Plot.of(
                "histogram",
                Axis.of(target.variable(), range).titled("position"),
                Axis.of("", "density", new Range(0, 1.55 * Math.max(truth.highest(), visits.highest()))),
                visits,
                Layer.TRUTH.holding(truth),
                (sheet, frame) -> label(sheet, frame, shares));
    }

    private static int modeOf(ExactAnswer answer, double x) {
        return answer.modeOf(new double[] {x});
    }

    private static double peak(ExactAnswer answer, Curve truth, int mode, double otherwise) {
        double at = otherwise;
        double highest = 0;
        for (int k = 0; k < truth.xs().length; k++) {
            if (truth.ys()[k] <= highest || modeOf(answer, truth.xs()[k]) != mode) continue;
            highest = truth.ys()[k];
            at = truth.xs()[k];
        }
        return at;
    }

    /** Each share stands above its mode. Two that would touch move apart. */
    private static void label(Sheet sheet, Frame frame, List<Share> shares) {
        double em = sheet.em();
        double half = 3.1 * em;
        double least = frame.area().getX() + half;
        for (int k = 0; k < shares.size(); k++) {
            Share share = shares.get(k);
            double most = frame.area().getMaxX() - half - 2 * half * (shares.size() - 1 - k);
            double x = new Range(least, most).clamp(frame.px(share.at()));
            double y = frame.area().getY() + 0.8 * em;
            Estimate percent = share.measured().times(100);
            sheet.write(
                    Double.isNaN(percent.error())
                            ? Text.note("too early")
                            : Text.of(Numbers.fixed(percent.value(), 0) + " ± "
                                            + Numbers.fixed(Math.max(1, percent.error()), 0) + "%")
                                    .strong(),
                    x,
                    y,
                    Sheet.CENTRE);
            sheet.write(
                    Text.note("exact " + Numbers.fixed(100 * share.exact(), 0) + "%"), x, y + 1.15 * em, Sheet.CENTRE);
            least = x + 2 * half;
        }
    }
}
