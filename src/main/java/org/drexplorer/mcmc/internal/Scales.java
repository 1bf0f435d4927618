package org.drexplorer.mcmc.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.drexplorer.mcmc.Mixture;
import org.drexplorer.mcmc.Prior;

/** Carries whole points to and from the scales of their {@link Prior}s. Where all are uniform, a point is returned as it is. */
public final class Scales {
    private final List<Prior> priors;
    private final int[] bent;

    public Scales(List<Prior> priors) {
        this.priors = List.copyOf(priors);
        bent = IntStream.range(0, priors.size())
                .filter(i -> !priors.get(i).isUniform())
                .toArray();
    }

    public double[] to(double[] point) {
        double[] scaled = bent.length == 0 ? point : point.clone();
        for (int i : bent) scaled[i] = priors.get(i).toScale(point[i]);
        return scaled;
    }

    public double[] from(double[] scaled) {
        double[] point = bent.length == 0 ? scaled : scaled.clone();
        for (int i : bent) point[i] = priors.get(i).fromScale(scaled[i]);
        return point;
    }

    /** A component in the parameters' own units, with the shape that it has at its centre. */
    public Mixture.Component from(Mixture.Component scaled) {
        if (bent.length == 0) return scaled;
        double[] centre = from(scaled.centre());
        double[][] factor = scaled.factor().clone();
        for (int i : bent)
            factor[i] = Arrays.stream(factor[i])
                    .map(entry -> entry * priors.get(i).stretch(centre[i]))
                    .toArray();
        return new Mixture.Component(scaled.weight(), centre, factor, scaled.mode());
    }

    /** What a log density at this point gains when it is taken to the scales. */
    public double logJacobian(double[] point) {
        double sum = 0;
        for (int i : bent) sum += Math.log(priors.get(i).stretch(point[i]));
        return sum;
    }
}
