package org.drexplorer.mcmc;

/** The logarithm of an unnormalised density. */
@FunctionalInterface
public interface LogDensity {
    /** Returns a finite number, or −∞ where the density is zero, and always the same for the same point. It is asked only within the bounds, and must not change or keep {@code point}. */
    double at(double[] point);

    /** Whether {@link #at} may be called from several threads at once. */
    default boolean isThreadSafe() {
        return false;
    }

    /** The same density, declared safe to call from several threads at once, as {@link Sampler#workers} needs. */
    static LogDensity threadSafe(LogDensity density) {
        return new LogDensity() {
            @Override
            public double at(double[] point) {
                return density.at(point);
            }

            @Override
            public boolean isThreadSafe() {
                return true;
            }
        };
    }
}
