package org.drexplorer.targets.toy;

import java.util.stream.IntStream;
import org.drexplorer.common.Range;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TargetKind;
import org.jspecify.annotations.Nullable;

/** Five modes in two dimensions, evenly spaced in x and scattered in y: the LISA problem in small. */
public final class Islands implements TargetKind {
    private static final double[] HEIGHTS = {-0.4, 0.8, 0, -1, 0.3};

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
        return Mixture.model(
                "Islands",
                settings,
                IntStream.rangeClosed(-2, 2)
                        .mapToDouble(k -> Math.pow(decay, Math.abs(k)))
                        .toArray(),
                IntStream.rangeClosed(-2, 2)
                        .mapToObj(k -> new double[] {k * spacing, scatter * HEIGHTS[k + 2]})
                        .toArray(double[][]::new),
                width,
                spacing);
    }
}
