package org.drexplorer.targets.toy;

import java.util.stream.IntStream;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TargetKind;
import org.jspecify.annotations.Nullable;

/** A row of modes in one dimension, whose weights fall away from the middle one. */
public final class Comb implements TargetKind {
    @Override
    public String name() {
        return "comb";
    }

    @Override
    public Model build(SettingsReader settings, @Nullable Table data) {
        settings.describe("target.side_modes", "Modes on each side of the main one");
        int side = (int) settings.integer("target.side_modes", 3, 1, 20);
        double spacing = settings.number("target.spacing", 1.25, Toy.LENGTHS, "Distance from one mode to the next");
        double width = settings.number("target.width", 0.04, Toy.LENGTHS, "Standard deviation of each mode");
        double decay =
                settings.number("target.decay", 0.55, Toy.SHARES, "Weight of a mode relative to its inner neighbour");
        return Mixture.model(
                "Comb",
                settings,
                IntStream.rangeClosed(-side, side)
                        .mapToDouble(k -> Math.pow(decay, Math.abs(k)))
                        .toArray(),
                IntStream.rangeClosed(-side, side)
                        .mapToObj(k -> new double[] {k * spacing})
                        .toArray(double[][]::new),
                width,
                spacing);
    }
}
