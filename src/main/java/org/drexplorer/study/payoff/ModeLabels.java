package org.drexplorer.study.payoff;

/** A target's modes, from 0 in falling order of weight. Several threads may ask at once. */
public interface ModeLabels {
    /** A chain must visit every mode that has this much of the weight. */
    double LEAST_WEIGHT = 0.01;

    int count();

    /** The mode's share of the whole weight. */
    double weight(int mode);

    /** The mode of a point whose periodic coordinates are wrapped, or −1 for none. It costs no evaluation. */
    int of(double[] point);

    /** A point of high density in the mode. */
    double[] peak(int mode);

    /** The mode's mean, which for a ring lies outside it. */
    double[] mean(int mode);

    double[][] covariance(int mode);

    /** Whether the weights are good enough to hold a chain's shares against. */
    boolean weightsAreReliable();
}
