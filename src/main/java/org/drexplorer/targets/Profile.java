package org.drexplorer.targets;

/** A log likelihood that is maximised over all but the featured variables. */
public interface Profile {
    double value(double[] point);

    /** A copy of the point with the other variables at that maximum. */
    double[] completed(double[] point);
}
