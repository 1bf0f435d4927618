package org.drexplorer.study.tune;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Progress;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.payoff.CostMeasure;
import org.drexplorer.targets.Settings;

/** Floors, plateaus, singular bounds and extreme scales, in seeded combinations. The tuner may refuse one, but must not crash. */
@Tag("slow")
class StrangeTargetsTest {
    /** In u and v, which run from 0 to 1 between the bounds, with a width w. */
    private static final List<String> SHAPES = List.of(
            "-((u - 0.3)^2 + (v - 0.6)^2) / w^2",
            "-abs(u - 0.3) / w - abs(v - u) / w",
            "-0.5 * log(u) - v / w",
            "-3 * log(u) - w / u^2 - log(1 - v) / 2",
            "-log(u) - ((v - 0.5) / u)^2 / w",
            "logsumexp(8 - (u^2 + (v - 0.5)^2) / w^2, 0)",
            "min(0, 3 - (u - 0.5)^2 / w)",
            "floor(5 * u) - floor(v / w)",
            "5 * sin(u / w) * cos(9 * v)",
            "log(exp(-(u - v)^2 / w^2))",
            "0");

    private static final List<String> FLOORS = List.of("-inf", "-1e10", "-1e300", "-1e30", "-9999", "0");

    @Provide
    Arbitrary<Settings> targets() {
        Arbitrary<Integer> power = Arbitraries.integers().between(-10, 10);
        return Combinators.combine(
                        Arbitraries.of(SHAPES),
                        Arbitraries.of(FLOORS),
                        Arbitraries.of("1", "u + v < 1", "abs(u - 0.3) < 0.01", "u > 0.5"),
                        Arbitraries.integers().between(-10, 1),
                        power,
                        Arbitraries.oneOf(Arbitraries.just(0), power),
                        Arbitraries.of("uniform", "log-uniform", "normal"))
                .as(StrangeTargetsTest::target);
    }

    private static Settings target(
            String shape, String floor, String allowed, int width, int scale, int height, String prior) {
        double unit = Math.pow(10, scale);
        String formula = ("if(" + allowed + ", 1e" + height + " * (" + shape + "), " + floor + ")")
                .replaceAll("\\bu\\b", "(x / 1e" + scale + ")")
                .replaceAll("\\bv\\b", "(y * 1e" + scale + ")")
                .replaceAll("\\bw\\b", "1e" + width);
        Settings settings = Settings.of("target.kind", "formula")
                .with("target.log_density", formula)
                .with("parameter.x.name", "x")
                .with("parameter.x.min", prior.equals("log-uniform") ? 1e-10 * unit : 0)
                .with("parameter.x.max", unit)
                .with("parameter.x.prior", prior)
                .with("parameter.y.name", "y")
                .with("parameter.y.min", 0.0)
                .with("parameter.y.max", 1 / unit);
        return prior.equals("normal")
                ? settings.with("parameter.x.mean", unit / 2).with("parameter.x.sd", unit / 10)
                : settings;
    }

    @Property(tries = 150, seed = "33", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void theTunerGivesAScenarioThatRunsOrSaysWhyNot(@ForAll("targets") Settings settings) {
        try {
            Scenario given = Scenario.of(settings, null);
            Scenario tuned = Tuner.tune(
                            given, given.tuning(), Set.of(), CostMeasure.EVALUATIONS, 30_000, progress -> {})
                    .scenario();
            Snapshot run = Run.of(Scenario.of(tuned.withSteps(300).settings(), null), Progress.NONE)
                    .snapshot();
            assertEquals(300, Posterior.withoutModes(run, 0, 1000).to());
            Statistics.collect(true);
        } catch (BadInput refusal) {
            assertTrue(
                    refusal.getMessage().matches(".*(random points either|found no peak).*"),
                    settings.entries() + ": " + refusal.getMessage());
            Statistics.collect(false);
        } catch (RuntimeException crash) {
            throw new AssertionError(settings.entries().toString(), crash);
        }
        Statistics.coverage(checker -> checker.check(true).percentage(share -> share > 80));
    }
}
