package org.drexplorer.targets.lisa;

/** The likelihood of a point in {@link org.drexplorer.targets.Slots}. */
@FunctionalInterface
interface SlotLikelihood {
    /** ln L − ln L(noise alone). */
    double logRatio(double[] point);

    /** Says that the next points will differ from this one in one binary. */
    default void keep(double[] point) {}
}
