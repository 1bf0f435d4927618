package org.drexplorer.study.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathUtils;
import org.drexplorer.common.Estimate;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.targets.Population;
import org.drexplorer.targets.Slots;

/**
 * One row of a catalogue: a place where many samples hold a binary.
 *
 * @param name a letter, since a slot's number says nothing of which binary it holds
 * @param share of the samples that hold it
 * @param values by coordinate, chain and draw, NaN where a draw does not hold it. The longitude is unwrapped around its place
 * @param summaries of its frequency, colatitude and longitude, over the samples that hold it
 * @param snr of its part in the best fit; NaN without a likelihood
 * @param inEveryChain whether the chains agree on its share
 */
public record Candidate(
        String name, Estimate share, double[][][] values, List<Summary> summaries, double snr, boolean inEveryChain) {
    private static final int FITS = 9;

    /** @param slots by chain and draw, the slot that holds it or −1 */
    static Candidate of(Population population, double[] place, List<List<double[]>> chains, int[][] slots) {
        Parameter longitude = population.coordinates().get(Slots.LONGITUDE).parameter();
        double[][][] values = new double[Slots.COORDINATES][slots.length][slots[0].length];
        List<int[]> held = new ArrayList<>();
        for (int k = 0; k < slots.length; k++) {
            for (int n = 0; n < slots[k].length; n++) {
                double[] binary = {Double.NaN, Double.NaN, Double.NaN};
                if (slots[k][n] >= 0) {
                    held.add(new int[] {k, n});
                    binary = Slots.binary(chains.get(k).get(n), slots[k][n]);
                    if (longitude.periodic())
                        binary[Slots.LONGITUDE] =
                                MathUtils.normalizeAngle(binary[Slots.LONGITUDE], place[Slots.LONGITUDE]);
                }
                for (int i = 0; i < binary.length; i++) values[i][k][n] = binary[i];
            }
        }
        List<Estimate> shares = Arrays.stream(slots)
                .map(chain -> CountOdds.share(chain.length, n -> chain[n] >= 0))
                .toList();
        double[] snrs = IntStream.range(0, Math.min(FITS, held.size()))
                .mapToObj(fit -> held.get((int) ((fit + 0.5) * held.size() / Math.min(FITS, held.size()))))
                .flatMapToDouble(at -> snr(population, chains.get(at[0]).get(at[1]), slots[at[0]][at[1]]))
                .toArray();
        return new Candidate(
                "",
                CountOdds.pool(shares),
                values,
                Arrays.stream(values).map(Candidate::summary).toList(),
                StatUtils.percentile(snrs, 50),
                CountOdds.agree(shares));
    }

    private static DoubleStream snr(Population population, double[] point, int slot) {
        int part = Arrays.binarySearch(Slots.where(point, true), slot);
        return population.fit(point).stream().mapToDouble(fit -> fit.snr()[part]);
    }

    private static Summary summary(double[][] chains) {
        return Summary.of(Arrays.stream(chains)
                .map(chain -> Arrays.stream(chain).filter(Double::isFinite).toArray())
                .filter(chain -> chain.length > 0)
                .toArray(double[][]::new));
    }

    Candidate named(String letter) {
        return new Candidate(letter, share, values, summaries, snr, inEveryChain);
    }

    /** Its mean frequency, colatitude and longitude. */
    public double[] mean() {
        return summaries.stream().mapToDouble(Summary::mean).toArray();
    }

    /** Whether most samples hold it. */
    public boolean isLikely() {
        return share.value() > 0.5;
    }

    public boolean isHeldBy(int chain, int draw) {
        return !Double.isNaN(values[0][chain][draw]);
    }

    /** The largest R-hat of its coordinates. */
    public double rHat() {
        return summaries.stream().mapToDouble(Summary::rHat).max().orElseThrow();
    }

    /** The least bulk ESS of its coordinates. */
    public double ess() {
        return summaries.stream().mapToDouble(Summary::essBulk).min().orElseThrow();
    }
}
