package org.drexplorer.figure;

/** How values are spread along an axis. */
public enum Scale {
    LINEAR,
    /** Linear, with whole numbers only. */
    COUNT,
    LOG,
    /** Stretched near 0 and 1. */
    LOGIT;

    public double forward(double value) {
        return switch (this) {
            case LINEAR, COUNT -> value;
            case LOG -> Math.log(value);
            case LOGIT -> Math.log(value / (1 - value));
        };
    }

    public double back(double position) {
        return switch (this) {
            case LINEAR, COUNT -> position;
            case LOG -> Math.exp(position);
            case LOGIT -> 1 / (1 + Math.exp(-position));
        };
    }
}
