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
import org.drexplorer.figure.Whiskers;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.SignalPanel;
import org.drexplorer.targets.Variable;

/** Fig. 9: the data with a signal, and the target along a variable. */
public final class SignalFigure {
    public static final String CURRENT_SAMPLE = "current sample";

    private static final Pen SIGNAL = Pen.of(Ink.CHAIN_3, 1.8);
    private static final Pen DATA = Pen.of(Ink.MUTED, 1).faded(0.45);
    private static final Pen CURRENT = Pen.of(Ink.CHAIN_3, 1.2);

    private static final List<Ink> BANDS =
            List.of(Ink.LATER, Ink.FIRST, Ink.ACCEPTED, Ink.REJECTED, Ink.CHAIN, Ink.REVERSE, Ink.CHAIN_2, Ink.CHAIN_4);
    /** Beyond this many points, error bars would hide them. */
    private static final int MOST_WITH_BARS = 3000;

    private SignalFigure() {}

    public static Figure data(Model model, double[] point, String pointName) {
        List<SignalPanel> panels = model.signal(point);
        List<Key> keys = panels.isEmpty() ? List.of() : keys(panels.get(0), "signal at the " + pointName);
        return new Captioned(
                "",
                keys,
                Split.flowing(panels.stream()
                        .map(panel -> plot(panel).titled(panel.title()))
                        .toList()));
    }

    /** One panel, under a heading and a legend of its own. */
    public static Figure panel(SignalPanel panel, String heading, String signalName) {
        return new Captioned(heading, keys(panel, signalName), plot(panel));
    }

    private static List<Key> keys(SignalPanel panel, String signalName) {
        List<SignalPanel.Group> groups = panel.groups();
        List<Key> keys = new ArrayList<>();
        if (isColoured(groups)) {
            for (int k = 0; k < groups.size(); k++)
                keys.add(Key.dot(groups.get(k).name(), BANDS.get(k)));
        } else keys.add(panel.scattered() ? Key.dot("data", Ink.MUTED) : Key.line("data", DATA));
        if (panel.signal().xs().length > 0) keys.add(Key.line(signalName, SIGNAL));
        return keys;
    }

    private static boolean isColoured(List<SignalPanel.Group> groups) {
        return groups.size() > 1 && groups.size() <= BANDS.size();
    }

    private static List<Mark> points(SignalPanel panel) {
        SignalPanel.Series data = panel.data();
        if (!panel.scattered()) return List.of(new Curve("data", data.xs(), data.ys(), DATA));
        List<SignalPanel.Group> groups =
                panel.groups().isEmpty() ? List.of(new SignalPanel.Group("", data, new double[0])) : panel.groups();
        boolean crowded = data.xs().length > MOST_WITH_BARS;
        List<Mark> marks = new ArrayList<>();
        for (int k = 0; k < groups.size(); k++) {
            SignalPanel.Group group = groups.get(k);
            SignalPanel.Series points = group.points();
            Ink ink = isColoured(groups) ? BANDS.get(k) : Ink.MUTED;
            String name = groups.size() > 1 ? "data " + group.name() : "data";
            if (!crowded && panel.signal().xs().length > 0)
                marks.add(0, new Whiskers(name, points.xs(), points.ys(), group.errors(), ink));
            marks.add(new Dots(name, points.xs(), points.ys(), ink, crowded ? 0.09 : 0.17, 0.8));
        }
        return marks;
    }

    private static Plot plot(SignalPanel panel) {
        SignalPanel.Series data = panel.data();
        SignalPanel.Series signal = panel.signal();
        Range ys = signal.ys().length == 0
                ? Range.of(data.ys())
                : Range.of(data.ys()).union(Range.of(signal.ys()));
        List<Mark> marks = new ArrayList<>(points(panel));
        marks.add(new Curve("signal", signal.xs(), signal.ys(), SIGNAL));
        return Plot.of(
                panel.title(),
                Axis.of(panel.title() + " x", panel.x(), Range.of(data.xs()).padded(0.01)),
                Axis.of(panel.title() + " y", panel.y(), ys.padded(0.06)),
                marks.toArray(Mark[]::new));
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
