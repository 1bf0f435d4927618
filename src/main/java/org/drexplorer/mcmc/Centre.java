package org.drexplorer.mcmc;

/** Where the later stages of an excursion are centred (section 3.2). Each rule is exact; they differ in efficiency. */
public enum Centre {
    /** The mean of the rejected points (Eq. 16). */
    MEAN,
    /** The point where the first jump landed. */
    FIRST,
    /** The point rejected last: a random walk. */
    LAST,
    /** The rejected point of highest density: an uphill search. */
    BEST
}
