package org.drexplorer.figure.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Captioned;
import org.drexplorer.figure.Curve;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.figure.Split;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.SignalPanel;
import org.drexplorer.targets.Variable;

/** Fig. 9: the data with a signal, and the target along a variable. */
public final class SignalFigure {
    public static final String CURRENT_SAMPLE = "current sample";

    private static final Pen SIGNAL = Pen.of(Ink.CHAIN_3, 1.8);
    private static final Pen CURRENT = Pen.of(Ink.CHAIN_3, 1.2);

    private SignalFigure() {}

    public static Figure data(Model model, double[] point, String pointName) {
        return new Captioned(
                "",
                List.of(Key.box("data", Ink.MUTED, 0.7), Key.line("signal at the " + pointName, SIGNAL)),
                Split.flowing(
                        model.signal(point).stream().map(SignalFigure::panel).toList()));
    }

    private static Figure panel(SignalPanel panel) {
        SignalPanel.Series data = panel.data();
        SignalPanel.Series signal = panel.signal();
        Range ys = signal.ys().length == 0
                ? Range.of(data.ys())
                : Range.of(data.ys()).union(Range.of(signal.ys()));
        Mark points = panel.scattered()
                ? new Dots("data", data.xs(), data.ys(), Ink.MUTED, data.xs().length > 3000 ? 0.09 : 0.16, 0.7)
                : new Curve("data", data.xs(), data.ys(), Pen.of(Ink.MUTED, 1).faded(0.7));
        return Plot.of(
                        panel.title(),
                        Axis.of(
                                panel.title() + " x",
                                panel.x(),
                                Range.of(data.xs()).padded(0.01)),
                        Axis.of(panel.title() + " y", panel.y(), ys.padded(0.06)),
                        points,
                        new Curve("signal", signal.xs(), signal.ys(), SIGNAL))
                .titled(panel.title());
    }

    public static Figure profiles(Model model, List<Scan> scans, double[] point, String pointName) {
        return Split.column(scans.stream()
                .map(scan -> {
                    Variable variable = model.variables().get(scan.variable());
                    List<Key> keys = new ArrayList<>(List.of(Key.line(pointName, CURRENT)));
                    if (variable.truth().isPresent()) keys.add(Traces.TRUTH_KEY);
                    String heading = scan.quantity().equals("log density") && point.length == 1
                            ? "The target along " + variable.name()
                            : point.length == 1
                                    ? "Periodogram"
                                    : "The best fit at each " + variable.name() + ", over the other parameters";
                    return new Captioned(
                            heading,
                            keys,
                            ScanPlot.of(model, scan).with(Mark.vertical(point[scan.variable()], CURRENT)));
                })
                .toList());
    }

    /** What the Signal tab scans: the first variable of a target with data, and each featured one otherwise. */
    public static List<Scan> scans(Model model, Map<String, Range> zoom) {
        boolean hasData = model.hasSignal();
        return model.featured().stream()
                .limit(hasData ? 1 : 3)
                .map(i -> {
                    Variable variable = model.variables().get(i);
                    return model.scan(
                            i,
                            model.start(),
                            zoom.getOrDefault(variable.name(), hasData ? variable.bounds() : variable.view()));
                })
                .toList();
    }
}
