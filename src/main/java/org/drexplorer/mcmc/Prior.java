package org.drexplorer.mcmc;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/**
 * One parameter's prior, cut off at its bounds and normalised within them.
 *
 * <p>It also gives the <em>scale</em> on which modes are searched for and mixtures are fitted: the value itself, its logarithm
 * for a log-uniform prior, and asinh((x − mean) / 3 sd) for a normal one. The normal's own quantiles would not do, since a
 * double cannot tell those beyond 8 sd apart, and data can lie there.
 */
public final class Prior {
    private static final double LINEAR_WIDTHS = 3;

    private enum Kind {
        UNIFORM,
        LOG_UNIFORM,
        NORMAL
    }

    private final Kind kind;
    private final Parameter parameter;
    private final double mean;
    private final double sd;
    private final double logNormaliser;

    private Prior(Kind kind, Parameter parameter, double mean, double sd) {
        if (kind != Kind.UNIFORM && parameter.periodic())
            throw new IllegalArgumentException("a periodic parameter has a uniform prior");
        this.kind = kind;
        this.parameter = parameter;
        this.mean = mean;
        this.sd = sd;
        logNormaliser = Math.log(integralTo(parameter.max()) / parameter.width());
    }

    public static Prior uniform(Parameter parameter) {
        return new Prior(Kind.UNIFORM, parameter, 0, 0);
    }

    /**
     * Uniform in the logarithm.
     *
     * @throws IllegalArgumentException if the parameter is periodic, or its minimum is not above 0
     */
    public static Prior logUniform(Parameter parameter) {
        if (!(parameter.min() > 0)) throw new IllegalArgumentException("a log-uniform prior needs a min above 0");
        return new Prior(Kind.LOG_UNIFORM, parameter, 0, 0);
    }

    /**
     * A Gaussian.
     *
     * @throws IllegalArgumentException if the parameter is periodic, or its bounds hold next to none of the Gaussian
     */
    public static Prior normal(Parameter parameter, double mean, double sd) {
        Checks.positive("sd", sd);
        Prior prior = new Prior(Kind.NORMAL, parameter, mean, sd);
        if (!Double.isFinite(prior.logNormaliser))
            throw new IllegalArgumentException("the bounds hold none of this normal prior; check its mean and sd");
        return prior;
    }

    /** The integral from the minimum of the density's shape, which is 1, 1/x or exp(−z²/2). */
    private double integralTo(double value) {
        double unit = sd * Math.sqrt(2);
        return switch (kind) {
            case UNIFORM -> value - parameter.min();
            case LOG_UNIFORM -> Math.log1p((value - parameter.min()) / parameter.min());
            case NORMAL ->
                unit * Math.sqrt(Math.PI) / 2 * Erf.erf((parameter.min() - mean) / unit, (value - mean) / unit);
        };
    }

    public boolean isUniform() {
        return kind == Kind.UNIFORM;
    }

    /**
     * The logarithm of its density over that of a uniform prior. Added to a log likelihood, it gives a density whose mean within
     * the bounds is the evidence.
     */
    public double logRatio(double value) {
        return switch (kind) {
            case UNIFORM -> 0;
            case LOG_UNIFORM -> -Math.log(value) - logNormaliser;
            case NORMAL -> -Math.pow((value - mean) / sd, 2) / 2 - logNormaliser;
        };
    }

    /** The value below which this share of the prior lies. */
    public double quantile(double share) {
        if (isUniform()) return parameter.min() + share * parameter.width();
        double wanted = share * integralTo(parameter.max());
        double low = toScale(parameter.min());
        double high = toScale(parameter.max());
        for (int halvings = 0; halvings < 60; halvings++) {
            double middle = (low + high) / 2;
            if (integralTo(fromScale(middle)) < wanted) low = middle;
            else high = middle;
        }
        return within(fromScale(low));
    }

    private double within(double value) {
        return Math.max(parameter.min(), Math.min(parameter.max(), value));
    }

    /** The parameter with its bounds on the scale. */
    public Parameter scaled() {
        return new Parameter(
                parameter.name(), toScale(parameter.min()), toScale(parameter.max()), parameter.periodic());
    }

    /** Beyond the bounds the scale goes on in a straight line, so that every number has a place on it. */
    public double toScale(double value) {
        if (isUniform()) return value;
        double inside = within(value);
        return (kind == Kind.LOG_UNIFORM ? Math.log(inside) : FastMath.asinh((inside - mean) / (LINEAR_WIDTHS * sd)))
                + (value - inside) / stretch(inside);
    }

    public double fromScale(double place) {
        if (isUniform()) return place;
        double inside = Math.max(toScale(parameter.min()), Math.min(toScale(parameter.max()), place));
        double value =
                within(kind == Kind.LOG_UNIFORM ? Math.exp(inside) : mean + LINEAR_WIDTHS * sd * Math.sinh(inside));
        return value + (place - inside) * stretch(value);
    }

    /** How far the value moves for a unit of the scale, at this value. */
    public double stretch(double value) {
        return switch (kind) {
            case UNIFORM -> 1;
            case LOG_UNIFORM -> within(value);
            case NORMAL -> Math.hypot(LINEAR_WIDTHS * sd, within(value) - mean);
        };
    }
}
