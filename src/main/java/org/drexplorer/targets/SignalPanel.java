package org.drexplorer.targets;

/** One view of a target's data, with the signal that a point predicts. */
public record SignalPanel(String title, Quantity x, Quantity y, Series data, boolean scattered, Series signal) {
    /** Points of equal count. */
    public record Series(double[] xs, double[] ys) {}
}
