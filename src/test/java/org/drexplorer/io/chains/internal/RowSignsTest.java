package org.drexplorer.io.chains.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Diagnosis;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How often the signs in the rows mislead, and how often they find what is there. */
@Tag("slow")
class RowSignsTest {
    @TempDir
    Path folder;

    private ReadChains read(int seed, String... texts) {
        List<Path> files = new ArrayList<>();
        for (String text : texts) {
            try {
                files.add(Files.writeString(folder.resolve(seed + "-" + files.size() + ".csv"), text));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return ReadChains.of(files, 0, ReadAs.AS_FOUND);
    }

    private static double between(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }

    private static List<String> failures(String what, int trials, IntFunction<String> trial) {
        List<String> failures = Cores.map(trials, trial).stream()
                .filter(text -> !text.isEmpty())
                .toList();
        System.out.println(what + ": " + failures.size() + " of " + trials + " " + failures);
        return failures;
    }

    private static Random random(int seed) {
        return new Random(Streams.of(seed, 0).nextLong());
    }

    @Test
    void ordinaryChainsAreSeldomTakenForAnythingElse() {
        List<String> alarms = failures("Ordinary chains with a false alarm", 1400, seed -> {
            Random random = random(seed);
            SimulatedRows sampler = new SimulatedRows(random, 1 + random.nextInt(6));
            int rows = (int) between(random, 50, 3000);
            List<double[]> chain = switch (seed % 7) {
                case 0 -> sampler.independent(rows);
                case 1 -> sampler.metropolis(rows, between(random, 0.03, 5), 0, 1);
                case 2 ->
                    sampler.metropolis(rows, between(random, 0.03, 2), between(random, 3, 300), 1 + random.nextInt(20));
                case 3 -> sampler.hamiltonian(rows, Math.PI * random.nextDouble(), 0);
                case 4 -> sampler.hamiltonian(rows, Math.PI * random.nextDouble(), 0.99 * random.nextDouble());
                case 5 -> sampler.gibbs(rows);
                default -> sampler.tempered(rows, between(random, 0.3, 3));
            };
            ReadChains read = read(seed, sampler.csv(chain, 3 + random.nextInt(8), random.nextBoolean() ? "logl" : ""));
            List<String> said = read.warnings().stream()
                    .filter(text -> !text.contains("its first column could be"))
                    .toList();
            return said.isEmpty() && read.rows().equals(ReadAs.CHAIN) ? "" : seed % 7 + ": " + said;
        });
        assertTrue(alarms.size() <= 14, alarms.toString());
    }

    @Test
    void walkersAreCountedEvenWhenThinned() {
        List<String> missed = failures("Ensembles whose walkers were not counted", 300, seed -> {
            Random random = random(seed);
            int dimension = 1 + random.nextInt(6);
            int walkers = 2 * dimension + 2 + random.nextInt(60);
            int thin = 1 + random.nextInt(15);
            SimulatedRows sampler = new SimulatedRows(random, dimension);
            String found = read(
                            seed, sampler.csv(sampler.ensemble((int) between(random, 30, 300), walkers, thin), 6, ""))
                    .rows();
            return found.equals(ReadAs.WALKERS + walkers) ? "" : walkers + " thinned by " + thin + " as " + found;
        });
        assertTrue(missed.size() <= 15, missed.toString());
    }

    @Test
    void nestedRunsAreKnownAndThoseThatAgreeAreSeldomToldOtherwise() {
        List<String> wrong = failures("Pairs of nested runs with a false alarm", 300, seed -> {
            Random random = random(seed);
            SimulatedRows sampler = new SimulatedRows(random, 1 + random.nextInt(6));
            int live = (int) between(random, 25, 200);
            ReadChains read = read(
                    seed,
                    sampler.csv(sampler.nested(live), 7, "logl,logwt"),
                    sampler.csv(sampler.nested(live), 7, "logl,logwt"));
            return read.warnings().size() == 1 && read.warnings().get(0).contains("in order of likelihood")
                    ? ""
                    : read.warnings().toString();
        });
        assertTrue(wrong.size() <= 3, wrong.toString());
    }

    /** Chains of a standard normal are reweighted by e^(x/2), which moves the mean to ½. */
    @Test
    void theErrorOfAReweightedMeanIsItsScatter() {
        double[] scores = Cores.map(200, seed -> {
                    SimulatedRows sampler = new SimulatedRows(random(seed), 1);
                    String[] files = Stream.generate(() -> sampler.metropolis(2000, 1, 0, 1).stream()
                                    .map(row -> new double[] {row[0], row[0] / 2})
                                    .toList())
                            .limit(2)
                            .map(rows -> sampler.csv(rows, 7, "log_weight"))
                            .toArray(String[]::new);
                    Summary x = Diagnosis.of(read(seed, files).draws(), Progress.NONE)
                            .summaries()
                            .get(0);
                    return (x.mean() - 0.5) / x.mcseMean();
                })
                .stream()
                .mapToDouble(score -> score)
                .toArray();
        double rms = Math.sqrt(StatUtils.sumSq(scores) / scores.length);
        System.out.println("Errors of reweighted means, in units of their MCSE: " + rms);
        assertEquals(1, rms, 0.2);
    }
}
