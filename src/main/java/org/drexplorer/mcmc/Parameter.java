package org.drexplorer.mcmc;

/** One coordinate of a target. A periodic one repeats every {@code max − min}; any other has no density outside. */
public record Parameter(String name, double min, double max, boolean periodic) {
    public Parameter {
        if (!(min < max) || !Double.isFinite(max - min)) {
            throw new IllegalArgumentException(
                    name + ": min (" + min + ") must be below max (" + max + "), and both finite");
        }
    }

    /**
     * A parameter whose density is zero outside [min, max].
     *
     * @throws IllegalArgumentException unless the bounds are finite and min is below max
     */
    public static Parameter bounded(String name, double min, double max) {
        return new Parameter(name, min, max, false);
    }

    /**
     * A parameter that wraps into [min, max), as an angle does. The density sees only wrapped values.
     *
     * @throws IllegalArgumentException unless the bounds are finite and min is below max
     */
    public static Parameter periodic(String name, double min, double max) {
        return new Parameter(name, min, max, true);
    }

    public double width() {
        return max - min;
    }

    /** Brings a periodic value into [min, max). Other values are returned as they are. */
    public double wrap(double value) {
        if (!periodic || (value >= min && value < max)) return value;
        double wrapped = value - Math.floor((value - min) / width()) * width();
        return wrapped >= min && wrapped < max ? wrapped : min;
    }

    /** Whether a value lies within the bounds. It does not wrap a periodic one. */
    public boolean contains(double value) {
        return value >= min && value <= max;
    }
}
