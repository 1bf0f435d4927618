package org.drexplorer.mcmc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.Reference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AlphaTableTest {
    private static final Jump.Triple PAPER = new Jump.Triple(0.45, 0.2, 1.25, 0.15, 0.95);

    private static State state(double x, double logDensity) {
        return new State(new double[] {x}, logDensity);
    }

    @ParameterizedTest
    @MethodSource("org.drexplorer.Reference#alphaFiles")
    void matchesTheSixtyDigitReference(String file) {
        double[] v = Pattern.compile(" [0-9.]+")
                .matcher(Reference.lines(file).get(0))
                .results()
                .mapToDouble(m -> Double.parseDouble(m.group()))
                .toArray();
        List<double[]> rows = Reference.rows(file);
        AlphaTable table = new AlphaTable(
                new JumpProposal(List.of(new Jump.Triple(v[0], v[1], v[2], v[3], v[4]))),
                state(rows.get(0)[0], rows.get(0)[1]));
        for (double[] row : rows.subList(1, rows.size())) {
            assertEquals(row[2], table.add(state(row[0], row[1])), 1e-6 * row[2] + 1e-12);
        }
    }

    @Property(tries = 1500, seed = "1")
    void equalsTheLiteralRecursionWithTiesAndZeros(@ForAll long seed) {
        UniformRandomProvider random = Streams.of(seed, 0);
        List<Jump> jumps = List.of(new Jump.Triple(0.6, 0.4, 1.25, random.nextDouble(), random.nextDouble()));
        Proposal proposal = random.nextInt(5) == 0
                ? new ShrinkingProposal(jumps, 0.9)
                : new JumpProposal(jumps, List.of(Centre.values()).get(random.nextInt(4)));
        List<State> path = new ArrayList<>(List.of(state(0, 0)));
        AlphaTable table = new AlphaTable(proposal, path.get(0));
        for (int stage = 1; stage <= 7; stage++) {
            double level = switch (random.nextInt(6)) {
                case 0 -> Double.NEGATIVE_INFINITY;
                case 1 -> path.get(random.nextInt(path.size())).logDensity();
                default -> -4 * random.nextDouble();
            };
            path.add(state(random.nextDouble(0.3, 1.9), level));
            double expected = LiteralEquation4.alpha(proposal, path);
            assertEquals(expected, table.add(path.get(stage)), 1e-9);
            if (expected > 1 - 1e-6) break;
        }
    }

    @Test
    void aStageAfterACertainAcceptanceIsUnreachable() {
        AlphaTable table = new AlphaTable(new JumpProposal(List.of(PAPER)), state(0, 0));
        assertEquals(1, table.add(state(1, 1)));
        assertEquals(Double.NaN, table.add(state(1.1, 0)));
    }

    @Test
    void pruningSavesAFactorOfFortyAtTwoThousandStages() {
        UniformRandomProvider random = Streams.of(1, 0);
        long densities = 0;
        for (int path = 0; path < 20; path++) {
            AlphaTable table = new AlphaTable(new JumpProposal(List.of(PAPER)), state(0, 0));
            for (int stage = 0; stage < 2000; stage++)
                table.add(new State(table.draw(random), -30 - 10 * random.nextDouble()));
            densities += table.densities();
        }
        assertTrue(40 * densities < 20 * 2000 * 2001, "densities: " + densities);
    }

    @Property(tries = 500, seed = "2")
    void theThreeGaussianIsEquation12(
            @ForAll @DoubleRange(min = -4, max = 4) double x, @ForAll @DoubleRange(min = 0, max = 1) double n) {
        double expected = n * new NormalDistribution(null, 0, 0.45).density(x)
                + (1 - n)
                        / 2
                        * (new NormalDistribution(null, -1.25, 0.2).density(x)
                                + new NormalDistribution(null, 1.25, 0.2).density(x));
        assertEquals(Math.log(expected), PAPER.withWeights(n, 1).first().logDensity(x), 1e-11);
    }
}
