package org.drexplorer.targets.toy;

import java.util.stream.IntStream;
import org.drexplorer.common.Range;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TargetKind;
import org.jspecify.annotations.Nullable;

/** Five modes, evenly spaced in x and scattered in every other dimension: the LISA problem in small. */
public final class Islands implements TargetKind {
    private static final double[] HEIGHTS = {-0.4, 0.8, 0, -1, 0.3};

    private static final String DIMENSIONS = "target.dimensions";

    /** Each further axis deals the same five heights out in another order, and every second one upside down. */
    private static double height(int island, int axis) {
        return (axis % 2 == 0 ? 1 : -1) * HEIGHTS[(island * (1 + axis % 4) + axis + axis / 4) % HEIGHTS.length];
    }

    @Override
    public String name() {
        return "islands";
    }

    @Override
    public Model build(SettingsReader settings, @Nullable Table data) {
        double spacing =
                settings.number("target.spacing", 1.25, Toy.LENGTHS, "Distance in x from one island to the next");
        double width = settings.number("target.width", 0.07, Toy.LENGTHS, "Standard deviation of each island");
        double scatter =
                settings.number("target.scatter", 0.4, new Range(0, 1e6), "How far the islands lie from the x axis");
        double decay =
                settings.number("target.decay", 0.6, Toy.SHARES, "Weight of an island relative to its inner neighbour");
        settings.describe(DIMENSIONS, "Number of parameters, from 2 to 20");
        int dimensions = (int) settings.integer(DIMENSIONS, 2, 2, 20);
        return Mixture.model(
                dimensions == 2 ? "Islands" : "Islands in " + dimensions + "-D",
                settings,
                IntStream.rangeClosed(-2, 2)
                        .mapToDouble(k -> Math.pow(decay, Math.abs(k)))
                        .toArray(),
                IntStream.rangeClosed(-2, 2)
                        .mapToObj(k -> IntStream.range(0, dimensions)
                                .mapToDouble(axis -> axis == 0 ? k * spacing : scatter * height(k + 2, axis - 1))
                                .toArray())
                        .toArray(double[][]::new),
                width,
                spacing);
    }
}
