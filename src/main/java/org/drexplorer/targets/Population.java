package org.drexplorer.targets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Estimate;
import org.drexplorer.mcmc.Move;

/** What a target adds when it holds an unknown number of binaries. Its points are laid out in {@link Slots}. */
public interface Population {
    /**
     * The data split into the best fit of each binary and what is left. Every row is the power in each frequency bin, in units
     * in which noise has a mean of 1.
     *
     * @param parts one row for each slot that is on, in order
     * @param snr of each of those parts
     * @param noiseLevel the mean power of the residual over all the data, with its error
     */
    record Fit(
            double[] frequencies,
            double[] data,
            List<double[]> parts,
            double[] residual,
            double[] snr,
            Estimate noiseLevel) {}

    /** The frequency, colatitude and longitude of any one binary. A scenario gives the bounds, steps and jumps for these. */
    List<Variable> coordinates();

    /** The highest count that the prior allows. */
    int mostBinaries();

    /**
     * The reversible-jump sampler, for one thread.
     *
     * @param excursion a move of the {@link #coordinates} of one binary
     * @param excursions the chance that a step is that move
     * @param birthsAndDeaths the chance that any other step is a birth or a death
     */
    Move newMove(Move excursion, double excursions, double birthsAndDeaths);

    /** A point from the prior. */
    double[] draw(UniformRandomProvider random);

    /** The target as the binary in one slot sees it while the others stay where they are. */
    Model seenFrom(double[] point, int slot);

    /** The same for the slot that holds this binary. */
    default Model seenFrom(double[] point, double[] binary) {
        return seenFrom(
                point,
                Arrays.stream(Slots.where(point, true))
                        .filter(slot -> Arrays.equals(Slots.binary(point, slot), binary))
                        .findFirst()
                        .orElseThrow());
    }

    /** Empty if the likelihood is switched off. */
    Optional<Fit> fit(double[] point);

    /** The binaries that were put into simulated data. */
    List<double[]> injected();

    /** How far apart two binaries are, in units in which samples of the same peak of the likelihood lie within 1. */
    double distance(double[] one, double[] other);
}
