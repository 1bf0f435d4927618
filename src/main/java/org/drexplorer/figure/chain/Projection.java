package org.drexplorer.figure.chain;

import java.util.OptionalInt;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Plot;
import org.drexplorer.mcmc.State;
import org.drexplorer.targets.Model;

/** How states are placed on one plot of the target: over two variables, or along one with the log density upwards. */
public record Projection(Model model, Plot plot, int across, OptionalInt up) {
    public double x(State state) {
        return Slices.near(model.variables().get(across), state.point()[across]);
    }

    public double y(State state) {
        return up.isPresent()
                ? Slices.near(model.variables().get(up.getAsInt()), state.point()[up.getAsInt()])
                : ScanPlot.heightOf(plot, state);
    }

    public boolean isMap() {
        return up.isPresent();
    }

    public Mark point(State state, Ink ink, double radius) {
        return Mark.point(x(state), y(state), ink, radius);
    }

    public Mark arrow(State from, State to, double share, Pen pen) {
        return (sheet, frame) -> {
            double x = frame.px(x(from));
            double y = frame.py(y(from));
            sheet.arrow(x, y, x + share * (frame.px(x(to)) - x), y + share * (frame.py(y(to)) - y), pen);
        };
    }
}
