package org.drexplorer.study.flows;

import java.util.List;

/** Where the chain is, its rejected first try, and its second try. */
public record ThreePoints(double x, double y1, double y2) {
    public List<Double> list() {
        return List.of(x, y1, y2);
    }

    /** The same with one point, counted from 0, somewhere else. */
    public ThreePoints moved(int index, double to) {
        return new ThreePoints(index == 0 ? to : x, index == 1 ? to : y1, index == 2 ? to : y2);
    }
}
