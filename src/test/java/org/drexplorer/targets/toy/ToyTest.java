package org.drexplorer.targets.toy;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Range;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.MovableModes;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ToyTest {
    private static Model model(String preset) {
        // The bound cuts into the target, so that the exact answers must allow for it.
        return ScenarioFile.open(preset, null, Settings.of("parameter.x.min", -0.05))
                .model();
    }

    /** Kolmogorov–Smirnov, with a false-alarm rate of 10⁻⁵ for each variable. */
    @ParameterizedTest
    @ValueSource(strings = {"mountains", "comb", "islands", "banana"})
    void drawsFollowTheExactMarginals(String preset) {
        Model model = model(preset);
        ExactAnswer exact = model.exact().orElseThrow();
        UniformRandomProvider random = Streams.of(1, 0);
        List<double[]> draws =
                Stream.generate(() -> exact.draw(random)).limit(4000).toList();
        for (int i = 0; i < model.variables().size(); i++) {
            int variable = i;
            double[] levels = draws.stream()
                    .mapToDouble(point -> exact.mass(variable, new Range(-1e9, point[variable])))
                    .toArray();
            assertTrue(new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new UniformRealDistribution(), levels) > 1e-5);
        }
        assertEquals(1, Arrays.stream(exact.modeWeights()).sum(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mountains", "comb", "islands", "banana"})
    void theExactMarginalsIntegrateTheDensity(String preset) {
        Model model = model(preset);
        List<Variable> variables = model.variables();
        Range xs = variables.get(0).bounds();
        double[] ys = variables.size() == 1
                ? new double[1]
                : variables.get(1).bounds().grid(800);
        LogDensity density = model.newDensity();
        double[] sums = IntStream.range(0, 2000)
                .mapToDouble(k -> Arrays.stream(ys)
                        .map(y -> Math.exp(density.at(Arrays.copyOf(
                                new double[] {xs.at((k + 0.5) / 2000), y}, variables.size()))))
                        .sum())
                .toArray();
        assertEquals(
                Arrays.stream(sums, 0, 300).sum() / Arrays.stream(sums).sum(),
                model.exact().orElseThrow().mass(0, new Range(xs.min(), xs.at(0.15))),
                1e-4);
    }

    @Test
    void modesThatArePlacedByHandKeepExactAnswers() {
        Scenario scenario = ScenarioFile.open(
                "comb",
                null,
                Settings.of(MovableModes.CENTRES, List.of(List.of(2.0), List.of(-1.0), List.of(9.0)))
                        .with(MovableModes.WEIGHTS, List.of(1.0, 2.0, 5.0)));
        assertArrayEquals(
                new double[] {0.25, 0.125, 0.625},
                scenario.model().exact().orElseThrow().modeWeights(),
                1e-9);
        LogDensity density = scenario.model().newDensity();
        assertEquals(Math.log(5), density.at(new double[] {9}) - density.at(new double[] {2}), 1e-9);
        for (Settings bad : List.of(
                Settings.of(MovableModes.WEIGHTS, List.of(1.0)),
                Settings.of(MovableModes.CENTRES, List.of(List.of(1.0, 2.0))),
                Settings.of(MovableModes.CENTRES, List.of())))
            assertTrue(assertThrows(BadInput.class, () -> ScenarioFile.open("comb", null, bad))
                    .getMessage()
                    .contains(bad.keys().iterator().next() + ": must be"));
    }
}
