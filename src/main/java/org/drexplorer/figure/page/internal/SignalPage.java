package org.drexplorer.figure.page.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Finish;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Split;
import org.drexplorer.figure.Text;
import org.drexplorer.figure.chain.ScanPlot;
import org.drexplorer.figure.chain.SignalFigure;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.SignalPanel;

/** Fig. 9: the data with the best-fitting signal, and the likelihood along the first parameter. */
public final class SignalPage {
    private SignalPage() {}

    /** The model must have a signal. */
    public static Figure of(Model model) {
        List<SignalPanel> panels = model.signal(model.bestPoint());
        Scan scan = SignalFigure.scans(model, Map.of()).get(0);
        Optional<Scan> marginal = model.marginalScan(scan.range());
        List<Figure> parts = new ArrayList<>();
        for (SignalPanel panel : panels)
            parts.add(SignalFigure.panel(panel, Notes.lettered(parts.size(), panel.title()), "best fit"));
        Figure likelihood = likelihood(
                model,
                scan,
                marginal,
                Notes.lettered(
                        parts.size(),
                        "Likelihood along the "
                                + model.variables().get(scan.variable()).name()));
        String letter = "(" + Finish.letter(parts.size()) + ")";
        return Split.column(List.of(Split.flowing(parts), likelihood), 1.25, 1)
                .remarking(
                        List.of(
                                marginal.isEmpty()
                                        ? letter + " The likelihood, maximised over the other parameters."
                                        : "(a) The real part of the data channel A, with the fast carrier wave taken out. (b) The modulus of its Fourier transform: the detector's motion spreads the signal over many frequency bins. "
                                                + letter
                                                + " ln Λ, the log likelihood ratio of signal to noise alone, maximised and marginalised over the seven other parameters of the signal."
                                                + " Secondary maxima flank the true frequency. The marginal assumes a uniform prior on the sky, and a Gaussian one on the four amplitudes with a root-mean-square signal-to-noise ratio of 15."));
    }

    private static Figure likelihood(Model model, Scan scan, Optional<Scan> marginal, String heading) {
        Plot plot = ScanPlot.of(model, scan);
        Key[] keys = model.variables().get(scan.variable()).truth().stream()
                .mapToObj(truth -> Traces.TRUTH_KEY)
                .toArray(Key[]::new);
        if (marginal.isEmpty()) return plot.titled(heading, keys);
        Curve maximised = curve("maximised", scan, Pen.of(Ink.CHAIN, 1.4));
        Curve marginalised = curve("marginalised", marginal.get(), Pen.of(Ink.LATER, 2.2));
        Range heights = Range.of(maximised.ys()).union(Range.of(marginalised.ys()));
        double left = scan.range().at(0.165);
        return new Plot(
                        plot.id(),
                        plot.x(),
                        plot.y().over(new Range(heights.at(-0.22), heights.at(1.06))),
                        plot.marks())
                .with(
                        marginalised,
                        Notes.at(Text.small("maximised"), left, at(maximised, left)),
                        Notes.at(
                                Text.small("marginalised").in(Ink.LATER),
                                left,
                                at(marginalised, left) - 0.06 * heights.width()))
                .titled(heading, keys);
    }

    private static double at(Curve curve, double x) {
        return curve.ys()[(int) (Range.of(curve.xs()).fraction(x) * (curve.xs().length - 1))];
    }

    private static Curve curve(String name, Scan scan, Pen pen) {
        return new Curve(name, scan.range().grid(scan.values().length), scan.values(), pen);
    }
}
