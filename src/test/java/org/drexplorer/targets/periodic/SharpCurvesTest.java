package org.drexplorer.targets.periodic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Stars that are seen on 50 nights, always at about the same hour, so that the daily aliases are nearly as high as the true peak. */
@Tag("slow")
class SharpCurvesTest {
    private static final Settings CHOSEN = Settings.of("parameter.frequency.max", 4.0);
    private static final double PERIOD = 0.6143;

    /** A quick rise and a slow fall, as of an RR Lyrae star, by phase. */
    private static double sharp(double phase) {
        return phase < 0.12 ? phase / 0.12 : Math.exp(-4 * (phase - 0.12));
    }

    @TempDir
    Path folder;

    private Path star(int seed, DoubleUnaryOperator shape, double error) throws IOException {
        UniformRandomProvider random = Streams.of(36, seed);
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        return Files.writeString(
                folder.resolve(seed + ".csv"),
                random.ints(0, 400)
                        .distinct()
                        .limit(50)
                        .sorted()
                        .mapToDouble(night -> night + random.nextDouble(0.06))
                        .mapToObj(t ->
                                t + "," + (shape.applyAsDouble(t / PERIOD % 1) + error * normal.sample()) + "," + error)
                        .collect(Collectors.joining("\n", "time,flux,error\n", "\n")));
    }

    private static boolean isRight(Scenario scenario) {
        return Math.abs(1 / scenario.start()[0] - PERIOD) < 5e-4;
    }

    private static Object harmonics(Scenario scenario) {
        return scenario.problem().used().value("target.harmonics").orElseThrow();
    }

    @Test
    void aSharpCurveIsRightWithNoOptionWhereASinusoidTakesAnAlias() throws IOException {
        int rescued = 0;
        for (int seed = 0; seed < 20; seed++) {
            Path star = star(seed, SharpCurvesTest::sharp, 0.01);
            Scenario scenario = ScenarioFile.open("periodic", star, CHOSEN);
            assertTrue(isRight(scenario), "seed " + seed);
            if (isRight(ScenarioFile.open("periodic", star, CHOSEN.with("target.harmonics", 1L)))) continue;
            rescued++;
            assertTrue(scenario.warnings().toString().contains("harmonics are fitted"));
            ScenarioFile.save(scenario, folder.resolve("saved.toml"));
            Scenario saved = ScenarioFile.open(folder.resolve("saved.toml").toString());
            assertEquals(harmonics(scenario), harmonics(saved));
            assertEquals(
                    scenario.model().newDensity().at(scenario.start()),
                    saved.model().newDensity().at(scenario.start()));
        }
        assertTrue(rescued > 0);
    }

    @Test
    void aSinusoidInDoubtSeldomGetsHarmonics() throws IOException {
        int richer = 0;
        for (int seed = 0; seed < 100; seed++) {
            Path star = star(seed, phase -> Math.sin(2 * Math.PI * phase), 0.5);
            if (!harmonics(ScenarioFile.open("periodic", star, CHOSEN)).equals(1L)) richer++;
        }
        System.out.println("Sinusoids that got harmonics, of 100: " + richer);
        assertTrue(richer <= 3, richer + " of 100");
    }
}
