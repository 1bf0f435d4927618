package org.drexplorer.study.census;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Population;
import org.drexplorer.targets.Slots;
import org.junit.jupiter.api.Test;

/** Counts and catalogues of made-up chains, whose answers are known. */
class CensusTest {
    private static final Model MODEL = ScenarioFile.open("binaries").model();
    private static final Population POPULATION = MODEL.population().orElseThrow();
    private static final double WIDTH = 0.02;

    /** Independent draws that hold each binary with its chance, in a slot that is picked anew each time. */
    private static List<double[]> chain(long seed, List<double[]> binaries, double... chances) {
        UniformRandomProvider random = Streams.of(seed, 0);
        List<double[]> draws = new ArrayList<>();
        for (int n = 0; n < 1000; n++) {
            double[] point = MODEL.start();
            for (int k = 0; k < chances.length; k++) {
                if (random.nextDouble() >= chances[k]) continue;
                double[] near = Arrays.stream(binaries.get(k))
                        .map(x -> x
                                + WIDTH
                                        * ZigguratSampler.NormalizedGaussian.of(random)
                                                .sample())
                        .toArray();
                near[Slots.LONGITUDE] = MathUtils.normalizeAngle(near[Slots.LONGITUDE], Math.PI);
                int[] free = Slots.where(point, false);
                point = Slots.with(point, free[random.nextInt(free.length)], near);
            }
            draws.add(point);
        }
        return draws;
    }

    @Test
    void binariesThatSwapSlotsAreMatchedBeforeAnyMean() {
        List<double[]> truth = POPULATION.injected();
        Census census = Census.of(POPULATION, List.of(chain(1, truth, 1, 1, 0.7), chain(2, truth, 1, 1, 0.7)));
        assertEquals(3, census.catalogue().size());
        for (double[] binary : truth) {
            Candidate found = census.match(binary).orElseThrow();
            assertArrayEquals(binary, found.mean(), WIDTH / 8);
            found.summaries().forEach(summary -> assertEquals(WIDTH, summary.sd(), WIDTH / 10));
            assertTrue(found.rHat() < 1.01 && found.ess() > 800, found.rHat() + ", " + found.ess());
        }
        assertEquals(0.7, census.match(truth.get(2)).orElseThrow().share().value(), 0.04);
        assertEquals(0.3, census.counts().pooled().get(2).value(), 0.04);
        assertEquals(Math.sqrt(0.21 / 2000), census.counts().pooled().get(2).error(), 0.01);
    }

    @Test
    void aLongPeakIsOneBinaryButTwoNeighboursAreTwo() {
        List<double[]> ends = List.of(new double[] {94_675, 1, 2}, new double[] {94_675.7, 1, 2});
        List<double[]> most = chain(1, ends, 1, 0);
        List<double[]> some = chain(2, ends, 0, 1);
        List<double[]> either = IntStream.range(0, 1000)
                .mapToObj(n -> (n % 7 < 2 ? some : most).get(n))
                .toList();
        List<Candidate> one = Census.of(POPULATION, List.of(either)).catalogue();
        assertEquals(
                List.of(1.0), one.stream().map(found -> found.share().value()).toList());
        assertEquals(94_675.2, one.get(0).mean()[Slots.FREQUENCY], 0.01);
        assertEquals(
                2,
                Census.of(POPULATION, List.of(chain(3, ends, 1, 1))).catalogue().size());
    }

    @Test
    void aBinaryAcrossTheEndOfTheLongitudesIsOne() {
        Census census = Census.of(POPULATION, List.of(chain(1, List.of(new double[] {94_675, 1, 0}), 1)));
        assertEquals(1, census.catalogue().size());
        assertEquals(
                WIDTH,
                census.catalogue().get(0).summaries().get(Slots.LONGITUDE).sd(),
                WIDTH / 10);
    }

    @Test
    void chainsThatDisagreeAboutTheCountAreNotPooled() {
        List<double[]> truth = POPULATION.injected();
        Census census = Census.of(POPULATION, List.of(chain(1, truth, 1, 1, 1), chain(2, truth, 1, 1, 0.1)));
        assertTrue(census.likeliest().isEmpty() && census.catalogue().isEmpty());
        assertTrue(census.counts().pooled().stream().allMatch(share -> Double.isNaN(share.value())));
        assertTrue(census.warnings().get(0).contains("chain 1 gives 3 in 100% of its steps, chain 2 gives 2"));
    }

    @Test
    void chainsThatAgreeOnTheCountButNotOnThePlacesAreWarnedOf() {
        List<double[]> truth = POPULATION.injected();
        Census census = Census.of(POPULATION, List.of(chain(1, truth, 1, 1, 0), chain(2, truth, 1, 0, 1)));
        assertTrue(census.headline().endsWith("do not trust that count"));
        assertTrue(
                census.warnings().get(0).contains("not about where the binaries are"),
                census.warnings().toString());
    }
}
