package org.drexplorer.study.lesson;

import java.util.Optional;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.Scenario;

/** A page's experiment: one measure, taken before and after a change, and what the page claims of the two values. */
public record Experiment(Measure measure, Optional<Arm> before, Arm after, Claim claim) {
    /** One side of the comparison, with the few words that tell it from the other. */
    public record Arm(String label, Scenario scenario) {}

    /** Both measurements, with one seed. */
    public record Result(Experiment experiment, Optional<Reading> before, Reading after) {
        private double[] values() {
            return new double[] {
                before.map(reading -> reading.value().value()).orElse(Double.NaN),
                after.value().value(),
                after.exact(),
                before.map(Reading::rHat).orElse(Double.NaN),
                after.rHat()
            };
        }

        public boolean holds() {
            return experiment.claim.holdsFor(values());
        }

        /** A text with the measured values in place of {before}, {after} and the other {@link Claim#NAMES}. */
        public String fill(String text) {
            String filled = text;
            double[] values = values();
            for (int k = 0; k < values.length; k++) {
                String name = Claim.NAMES.get(k);
                filled = filled.replace(
                        "{" + name + "}",
                        name.startsWith("r_hat") ? Numbers.fixed(values[k], 2) : experiment.measure.text(values[k]));
            }
            return filled;
        }
    }

    public Optional<Reading> measureBefore(long seed) {
        return before.map(arm -> measure.of(arm.scenario.withSeed(seed)));
    }

    public Reading measureAfter(long seed) {
        return measure.of(after.scenario.withSeed(seed));
    }

    public Result run(long seed) {
        return new Result(this, measureBefore(seed), measureAfter(seed));
    }
}
