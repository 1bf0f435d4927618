package org.drexplorer.mcmc;

/** One coordinate of a target. A periodic one repeats every {@code max − min}; any other has no density outside. */
public record Parameter(String name, double min, double max, boolean periodic) {
    public Parameter {
        if (!(min < max) || !Double.isFinite(max - min)) {
            throw new IllegalArgumentException(
                    name + ": min (" + min + ") must be below max (" + max + "), and both finite");
        }
    }

    public static Parameter bounded(String name, double min, double max) {
        return new Parameter(name, min, max, false);
    }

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

    public boolean contains(double value) {
        return value >= min && value <= max;
    }
}
