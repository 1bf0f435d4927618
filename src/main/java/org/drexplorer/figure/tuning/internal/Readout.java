package org.drexplorer.figure.tuning.internal;

import java.util.function.BiFunction;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Sheet;

/** A mark that only answers the pointer. */
record Readout(BiFunction<Double, Double, String> words) implements Mark {
    @Override
    public void draw(Sheet sheet, Frame frame) {}

    @Override
    public String probe(double x, double y) {
        return words.apply(x, y);
    }
}
