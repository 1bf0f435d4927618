package org.drexplorer.targets.lisa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.Seeds;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.mcmc.Target;
import org.drexplorer.study.Run;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Slots;
import org.junit.jupiter.api.Test;

/** The likelihood of several binaries, and whole chains where the right answer is known. */
class BinariesTest {
    /** One faint binary in a small box, so that 0, 1 and 2 are all probable. */
    private static final Settings SMALL = Settings.of("target.max_count", 2L)
            .with("target.injected", 1L)
            .with("target.sources.snr", List.of(3.0, 1.0, 1.0))
            .with("target.g", 2.0)
            .with("parameter.frequency.min", 94_667.0)
            .with("parameter.frequency.max", 94_670.0)
            .with("parameter.colatitude.min", 0.6)
            .with("parameter.colatitude.max", 1.2)
            .with("parameter.longitude.min", 4.2)
            .with("parameter.longitude.max", 4.6);

    private static final Settings NO_DATA = Settings.of("target.likelihood", false);

    private static Scenario open(Settings changes) {
        return ScenarioFile.open("binaries", null, changes.with("chains", 1L));
    }

    private static double[] holding(Model model, List<double[]> binaries) {
        double[] point = model.start();
        for (int k = 0; k < binaries.size(); k++) point = Slots.with(point, (2 * k + 1) % 5, binaries.get(k));
        return point;
    }

    /** The g-prior's formula in real numbers, with four whole waveforms for each binary. */
    private static double plainLogRatio(BinariesModel model, List<double[]> binaries) {
        List<Spectrum> basis = new ArrayList<>();
        for (double[] binary : binaries) {
            for (int k = 0; k < 4; k++) {
                double[] p = {
                    binary[0], 1, binary[1], binary[2], k < 2 ? 0 : Math.PI / 4, Math.PI / 2, k % 2 * Math.PI / 2
                };
                basis.add(PlainWaveform.of(
                        Source.at(p), model.data().firstBin(), model.data().size()));
            }
        }
        RealMatrix products = new Array2DRowRealMatrix(basis.stream()
                .map(row -> basis.stream().mapToDouble(row::inner).toArray())
                .toArray(double[][]::new));
        RealVector withData = new ArrayRealVector(
                basis.stream().mapToDouble(model.data()::inner).toArray());
        double explained =
                withData.dotProduct(new QRDecomposition(products).getSolver().solve(withData));
        return model.g() / (1 + model.g()) * explained / 2 - 2 * binaries.size() * Math.log1p(model.g());
    }

    @Test
    void theLikelihoodAgreesWithWholeWaveforms() {
        BinariesModel model = (BinariesModel) open(Settings.EMPTY).model();
        for (int count = 1; count <= 3; count++) {
            List<double[]> binaries = model.injected().subList(0, count);
            double expected = plainLogRatio(model, binaries);
            assertEquals(expected, model.newLikelihood().logRatio(holding(model, binaries)), 0.002 * expected);
        }
    }

    @Test
    void twoBinariesInOnePlaceHaveNoDensity() {
        BinariesModel model = (BinariesModel) open(Settings.EMPTY).model();
        double[] twice = holding(model, Collections.nCopies(2, model.injected().get(0)));
        assertEquals(Double.NEGATIVE_INFINITY, model.newDensity().at(twice));
    }

    @Test
    void aMoveComputesOneWaveformAndWhatIsKeptChangesNoValue() {
        Scenario scenario = open(Settings.EMPTY);
        BinariesModel model = (BinariesModel) scenario.model();
        JointLikelihood likelihood = (JointLikelihood) model.newLikelihood();
        Move move = new ReversibleJump(model.prior(), likelihood, BinariesBench.excursion(scenario.tuning()), 0.3, 0.5);
        long[] evaluations = {0};
        Target target = model.newTarget().watchedBy(() -> evaluations[0]++);
        State state = target.start(holding(model, model.injected()));
        UniformRandomProvider random = Streams.of(1, 0);
        for (int n = 0; n < 1000; n++) {
            state = move.step(state, target, random).state();
            assertEquals(model.newDensity().at(state.point()), state.logDensity());
        }
        // An excursion that is accepted holds its last try, so nothing is computed twice.
        assertTrue(likelihood.waveforms() <= evaluations[0] + 3, likelihood.waveforms() + " for " + evaluations[0]);
    }

    private static List<List<double[]>> chains(Settings settings, int steps) {
        Scenario scenario = open(settings).withSteps(steps);
        return Seeds.each(seed -> {
            Samples chain = Run.of(scenario.withSeed(seed), Progress.NONE)
                    .snapshot()
                    .chains()
                    .get(0);
            return IntStream.range(steps / 20, steps).mapToObj(chain::point).toList();
        });
    }

    private static List<List<double[]>> wrongChains(Settings settings, int steps) {
        Scenario scenario = open(settings);
        BinariesModel model = (BinariesModel) scenario.model();
        return Seeds.each(seed -> {
            SlotLikelihood wrong = ReversibleJumpTest.withWrongBirthRatio(model.newLikelihood());
            Move move = new ReversibleJump(model.prior(), wrong, BinariesBench.excursion(scenario.tuning()), 0, 0.5);
            Target target = model.newTarget();
            UniformRandomProvider random = Streams.of(seed, 0);
            return Stream.iterate(
                            target.start(model.start()),
                            state -> move.step(state, target, random).state())
                    .limit(steps)
                    .map(State::point)
                    .toList();
        });
    }

    private static void assertCounts(double[] expected, List<List<double[]>> chains) {
        for (int k = 0; k < expected.length; k++) {
            int count = k;
            Seeds.of(chains, chain -> share(chain, point -> point[Slots.COUNT] == count))
                    .assertAgrees(expected[k], 0.012);
        }
    }

    private static double share(List<double[]> points, Predicate<double[]> which) {
        return (double) points.stream().filter(which).count() / points.size();
    }

    @Test
    void withoutTheLikelihoodTheChainGivesThePriorAndAWrongBirthRatioDoesNot() {
        double[] uniform = DoubleStream.generate(() -> 1.0 / 7).limit(7).toArray();
        List<List<double[]>> chains = chains(NO_DATA, 20_000);
        assertCounts(uniform, chains);
        List<List<double[]>> binaries = chains.stream()
                .map(chain -> chain.stream()
                        .flatMap(point -> Slots.binaries(point).stream())
                        .toList())
                .toList();
        Range frequencies = open(NO_DATA).model().jumping().get(0).bounds();
        for (double level : new double[] {0.1, 0.5, 0.8}) {
            double[] quantile = {frequencies.at(level), Math.acos(1 - 2 * level), 2 * Math.PI * level};
            for (int i : new int[] {0, 1, 2})
                Seeds.of(binaries, each -> share(each, binary -> binary[i] < quantile[i]))
                        .assertAgrees(level, 0.01);
        }
        List<List<double[]>> wrong = wrongChains(NO_DATA, 20_000);
        assertThrows(AssertionError.class, () -> assertCounts(uniform, wrong));
    }

    /** The mean likelihood ratio of so many binaries over their prior, by Sobol points. */
    private static double integral(BinariesModel model, int count) {
        SlotLikelihood likelihood = model.newLikelihood();
        SobolSequenceGenerator points = new SobolSequenceGenerator(3 * count);
        return Stream.generate(points::nextVector)
                .limit(1 << 14)
                .map(u -> IntStream.range(0, count)
                        .mapToObj(k -> new double[] {
                            94_667 + 3 * u[3 * k],
                            Math.acos(new Range(Math.cos(1.2), Math.cos(0.6)).at(u[3 * k + 1])),
                            4.2 + 0.4 * u[3 * k + 2]
                        })
                        .toList())
                .mapToDouble(binaries -> Math.exp(likelihood.logRatio(holding(model, binaries))))
                .average()
                .orElseThrow();
    }

    @Test
    void theOddsOfNoneOneAndTwoAgreeWithDirectIntegrationAndAWrongBirthRatioDoesNot() {
        BinariesModel model = (BinariesModel) open(SMALL).model();
        double[] odds = MathArrays.normalizeArray(new double[] {1, integral(model, 1), integral(model, 2)}, 1);
        assertTrue(StatUtils.min(odds) > 0.05, Arrays.toString(odds));
        assertCounts(odds, chains(SMALL, 8000));
        List<List<double[]>> wrong = wrongChains(SMALL, 4000);
        assertThrows(AssertionError.class, () -> assertCounts(odds, wrong));
    }
}
