package org.drexplorer.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.mcmc.internal.Scales;
import org.jspecify.annotations.Nullable;

/**
 * The density g of a {@link LearnedJump}'s first stage: Student t components with 10 degrees of freedom, and 2% that is
 * uniform over the bounds. Immutable.
 *
 * <p>A draw more than half a period from its component's centre is made again, component and all, so that each point can be
 * drawn in one way only. That scales g by one constant, {@link #keptShare}, which cancels in Eq. 4.
 */
public final class Mixture {
    public static final int FREEDOM = 10;
    private static final double UNIFORM = 0.02;
    private static final int DRAWS_FOR_KEPT_SHARE = 200_000;

    /**
     * One Student t.
     *
     * @param weight relative to those of the others
     * @param factor the lower Cholesky factor of its scale matrix; row i needs only its first i + 1 entries
     * @param mode the index of the mode that it covers, or −1 for a mode too light to list
     */
    public record Component(double weight, double[] centre, double[][] factor, int mode) {
        /** An entry of the scale matrix. */
        public double covariance(int i, int j) {
            double sum = 0;
            for (int k = 0; k <= Math.min(i, j); k++) sum += factor[i][k] * factor[j][k];
            return sum;
        }

        /** The squared Mahalanobis length of the way from one point to another. */
        public double distanceSquared(double[] from, double[] to) {
            return distanceSquared(from, to, new double[to.length]);
        }

        private double distanceSquared(double[] from, double[] to, double[] work) {
            double squared = 0;
            for (int i = 0; i < work.length; i++) {
                double[] row = factor[i];
                double rest = to[i] - from[i];
                for (int j = 0; j < i; j++) rest -= row[j] * work[j];
                work[i] = rest / row[i];
                squared += work[i] * work[i];
            }
            return squared;
        }

        /** The logarithm of the factor's determinant. */
        public double logVolume() {
            double sum = 0;
            for (int i = 0; i < centre.length; i++) sum += Math.log(factor[i][i]);
            return sum;
        }

        /** A Gaussian draw around a point, with this shape times a scale. */
        public double[] scattered(double[] around, double scale, UniformRandomProvider random) {
            double[] offset = new double[around.length];
            for (int j = 0; j < offset.length; j++) {
                double z = scale * Gaussian.standard(random);
                for (int i = j; i < offset.length; i++) offset[i] += factor[i][j] * z;
            }
            return MathArrays.ebeAdd(around, offset);
        }
    }

    /** The bounds and the components are kept on the priors' scales. */
    private final Target space;

    private final List<Component> components;
    private final List<Component> unscaled;
    private final Scales scales;
    private final double logVolume;
    private final int dimension;
    private final boolean periodic;
    private final double[] cumulative;
    /** Each component's weighted density at its centre, relative to the highest, whose logarithm is {@code logTop}. */
    private final double[] heights;

    private final double logTop;
    private final double logUniform;
    private volatile double keptShare = Double.NaN;

    /**
     * A mixture over the bounds and periods of a target, whose density it never calls.
     *
     * @throws IllegalArgumentException if there is no component, or one has the wrong size, or a weight or width not above 0
     */
    public Mixture(Target space, List<Component> components) {
        this(space, components, space.parameters().stream().map(Prior::uniform).toList());
    }

    /** The same for components, and a uniform part, that lie on the scales of these priors. Points are in the parameters' own units. */
    public Mixture(Target space, List<Component> components, List<Prior> priors) {
        Checks.positive("the number of components", components.size());
        this.space = space.withoutDensity(priors.stream().map(Prior::scaled).toList());
        scales = new Scales(priors);
        logVolume = logVolumeOf(space);
        this.components = List.copyOf(components);
        dimension = space.parameters().size();
        components.forEach(this::check);
        unscaled = components.stream().map(scales::from).toList();
        periodic = space.parameters().stream().anyMatch(Parameter::periodic);
        double[] weights = MathArrays.normalizeArray(
                components.stream().mapToDouble(Component::weight).toArray(), 1 - UNIFORM);
        cumulative = weights.clone();
        for (int k = 1; k < cumulative.length; k++) cumulative[k] += cumulative[k - 1];
        double[] logs = IntStream.range(0, weights.length)
                .mapToDouble(k -> Math.log(weights[k]) - components.get(k).logVolume())
                .toArray();
        double highest = StatUtils.max(logs);
        heights = Arrays.stream(logs).map(log -> Math.exp(log - highest)).toArray();
        logTop = highest
                + Gamma.logGamma((FREEDOM + dimension) / 2.0)
                - Gamma.logGamma(FREEDOM / 2.0)
                - dimension / 2.0 * Math.log(FREEDOM * Math.PI);
        logUniform = Math.log(UNIFORM) - logVolumeOf(this.space);
    }

    private void check(Component component) {
        Checks.positive("a component's weight", component.weight());
        if (component.centre().length != dimension
                || component.factor().length != dimension
                || IntStream.range(0, dimension).anyMatch(i -> component.factor()[i].length <= i))
            throw new IllegalArgumentException("a component must have " + dimension + " dimensions");
        for (int i = 0; i < dimension; i++)
            Checks.positive("a component's width", component.factor()[i][i]);
    }

    /** In the parameters' own units. On a scale that is not linear, each has the shape that holds at its centre. */
    public List<Component> components() {
        return unscaled;
    }

    /** The components as they were given. */
    public List<Component> scaledComponents() {
        return components;
    }

    /** The logarithm of the volume within the bounds. */
    public double logVolume() {
        return logVolume;
    }

    private static double logVolumeOf(Target space) {
        return space.parameters().stream()
                .mapToDouble(parameter -> Math.log(parameter.width()))
                .sum();
    }

    /** A point, which may lie outside the bounds, with its periodic coordinates unwrapped. */
    public double[] draw(UniformRandomProvider random) {
        while (true) {
            double[] point = tryToDraw(random);
            if (point != null) return scales.from(point);
        }
    }

    private double @Nullable [] tryToDraw(UniformRandomProvider random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble());
        int index = found < 0 ? -found - 1 : found;
        if (index == cumulative.length)
            return space.parameters().stream()
                    .mapToDouble(parameter -> parameter.min() + random.nextDouble() * parameter.width())
                    .toArray();
        double chiSquared = 0;
        for (int k = 0; k < FREEDOM; k++) chiSquared += Math.pow(Gaussian.standard(random), 2);
        Component component = components.get(index);
        double[] point = component.scattered(component.centre(), Math.sqrt(FREEDOM / chiSquared), random);
        return Arrays.equals(point, near(point, component)) ? point : null;
    }

    /**
     * The share of draws that are not made again: 1 without periodic parameters, and otherwise simulated, to within {@link
     * #keptShareError}. The normalised density is that of {@link #logDensity} divided by this.
     */
    public double keptShare() {
        if (!periodic) return 1;
        if (Double.isNaN(keptShare)) {
            UniformRandomProvider random = Streams.of(0, 0);
            long kept = 0;
            for (int n = 0; n < DRAWS_FOR_KEPT_SHARE; n++) kept += tryToDraw(random) == null ? 0 : 1;
            keptShare = (double) kept / DRAWS_FOR_KEPT_SHARE;
        }
        return keptShare;
    }

    /** The standard error of the logarithm of {@link #keptShare}. */
    public double keptShareError() {
        return Math.sqrt((1 / keptShare() - 1) / DRAWS_FOR_KEPT_SHARE);
    }

    /** The copy of a point that is within half a period of a component's centre. */
    public double[] near(double[] point, Component component) {
        return periodic ? space.nearest(point, component.centre()) : point;
    }

    public double logDensity(double[] point) {
        return logDensityOnScales(scales.to(point)) - scales.logJacobian(point);
    }

    private double logDensityOnScales(double[] point) {
        double log = logSumOfComponents(point);
        if (!space.contains(space.wrap(point))) return log;
        double larger = Math.max(log, logUniform);
        return larger + Math.log1p(Math.exp(Math.min(log, logUniform) - larger));
    }

    /** The same without the uniform part. */
    public double logDensityOfComponents(double[] point) {
        return logSumOfComponents(scales.to(point)) - scales.logJacobian(point);
    }

    private double logSumOfComponents(double[] point) {
        double[] work = new double[dimension];
        double sum = 0;
        for (int k = 0; k < heights.length; k++) sum += part(k, distanceSquared(k, point, work));
        return logTop + Math.log(sum);
    }

    /** The index of the component that a point most likely came from. */
    public int likeliest(double[] point) {
        double[] scaled = scales.to(point);
        double[] work = new double[dimension];
        int best = 0;
        double most = 0;
        for (int k = 0; k < heights.length; k++) {
            double part = part(k, distanceSquared(k, scaled, work));
            if (part > most) {
                most = part;
                best = k;
            }
        }
        return best;
    }

    /** The mode of the likeliest component, or −1 if the point is far out in that component's tail. */
    public int modeOf(double[] point) {
        int k = likeliest(point);
        return distanceSquared(k, scales.to(point), new double[dimension]) > 100 + 10 * dimension
                ? -1
                : components.get(k).mode();
    }

    /** Fills in each component's squared distance from a point, and its density there in proportion to the others'. */
    public void parts(double[] point, double[] distancesSquared, double[] parts) {
        double[] scaled = scales.to(point);
        double[] work = new double[dimension];
        for (int k = 0; k < heights.length; k++) {
            distancesSquared[k] = distanceSquared(k, scaled, work);
            parts[k] = part(k, distancesSquared[k]);
        }
    }

    private double distanceSquared(int k, double[] point, double[] work) {
        Component component = components.get(k);
        return component.distanceSquared(component.centre(), near(point, component), work);
    }

    /** The exponent −(ν + d)/2 is a multiple of ½, so no logarithm is needed. */
    private double part(int k, double distanceSquared) {
        double base = FREEDOM / (FREEDOM + distanceSquared);
        double part = dimension % 2 == 0 ? heights[k] : heights[k] * Math.sqrt(base);
        for (int power = (FREEDOM + dimension) / 2; power > 0; power >>= 1) {
            if (power % 2 == 1) part *= base;
            base *= base;
        }
        return part;
    }
}
