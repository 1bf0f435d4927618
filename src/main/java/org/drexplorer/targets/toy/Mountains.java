package org.drexplorer.targets.toy;

import org.drexplorer.common.Range;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TargetKind;
import org.jspecify.annotations.Nullable;

/** Two unequal modes in one dimension, as in Fig. 3. */
public final class Mountains implements TargetKind {
    @Override
    public String name() {
        return "mountains";
    }

    @Override
    public Model build(SettingsReader settings, @Nullable Table data) {
        double separation = settings.number("target.separation", 1.25, Toy.LENGTHS, "Distance between the two peaks");
        double width = settings.number("target.width", 0.08, Toy.LENGTHS, "Standard deviation of each peak");
        double low = settings.number(
                "target.low_weight",
                0.25,
                new Range(1e-6, 0.999999),
                "Share of the probability in the right-hand peak");
        return Mixture.model(
                "Two mountains",
                settings,
                new double[] {1 - low, low},
                new double[][] {{0}, {separation}},
                width,
                separation);
    }
}
