package org.drexplorer.mcmc;

/** Argument checks shared by the proposals and moves. */
final class Checks {
    private Checks() {}

    static void positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value)))
            throw new IllegalArgumentException(name + " must be above 0 and finite, not " + value);
    }

    static void probability(String name, double value) {
        if (!(value >= 0 && value <= 1))
            throw new IllegalArgumentException(name + " must be from 0 to 1, not " + value);
    }
}
