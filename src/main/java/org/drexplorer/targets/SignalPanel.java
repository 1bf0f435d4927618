package org.drexplorer.targets;

import java.util.List;

/**
 * One view of a target's data, with the signal that a point predicts.
 *
 * @param groups the data again, by band or instrument and with their errors; none for data without either
 */
public record SignalPanel(
        String title, Quantity x, Quantity y, Series data, boolean scattered, Series signal, List<Group> groups) {
    public SignalPanel(String title, Quantity x, Quantity y, Series data, boolean scattered, Series signal) {
        this(title, x, y, data, scattered, signal, List.of());
    }

    /** Points of equal count. */
    public record Series(double[] xs, double[] ys) {}

    /** Points with one label. {@code errors} is empty if they have none. */
    public record Group(String name, Series points, double[] errors) {}
}
