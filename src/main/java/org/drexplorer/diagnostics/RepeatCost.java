package org.drexplorer.diagnostics;

/** Eq. 7: how much a chain gains by storing one element for M2 tries, where a plain chain would store M2 copies. */
public final class RepeatCost {
    private RepeatCost() {}

    /** (var_A − var_B) / var_B, for M1 ordinary steps between the tries and ρ(n) = exp(−n / τ_exp). */
    public static double gain(int m1, double m2, double tauExp) {
        return Math.pow((m2 - 1) / (m1 + m2), 2)
                * ((m1 + 1) * Math.tanh(0.5 / tauExp) / Math.tanh((m1 + 1) / (2 * tauExp)) - 1);
    }
}
