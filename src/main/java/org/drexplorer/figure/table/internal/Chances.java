package org.drexplorer.figure.table.internal;

import java.util.List;
import org.drexplorer.common.Numbers;

/** Prints an α so that both it and 1 − α can be multiplied out by hand. */
public final class Chances {
    /** For a path that cannot happen, whose α is 0 over 0. */
    public static final String NONE = "–";

    /** Nearer to 0 or 1 than this, decimals give way to a power of ten. */
    private static final double TINY = 1e-4;

    private Chances() {}

    /** With three digits of α or of 1 − α, whichever is smaller. */
    public static String full(double log) {
        if (Double.isNaN(log)) return NONE;
        if (log == 0) return "1";
        double rest = -Math.expm1(log);
        if (rest < TINY) return "1 − " + number(Math.log(rest));
        return rest < 0.1 ? Numbers.fixed(1 - rest, 2 - (int) Math.floor(Math.log10(rest))) : number(log);
    }

    /** From the full form to the shortest. None of them passes for an exact 0 or 1. */
    public static List<String> forms(double log) {
        double alpha = Math.exp(log);
        if (Double.isNaN(log) || log == 0 || log == Double.NEGATIVE_INFINITY) return List.of(full(log));
        if (alpha >= 0.995) return List.of(full(log), ">0.99", ">.99");
        if (alpha >= 0.005)
            return List.of(
                    full(log), Numbers.fixed(alpha, 2), Numbers.fixed(alpha, 2).substring(1));
        return List.of(
                full(log),
                alpha > TINY ? Numbers.pretty(alpha, 1) : log > -1e6 ? Numbers.exponential(log) : "<.01",
                "<.01");
    }

    /** The factor 1 − α, with α as its cell has it wherever that is short. */
    public static String rejection(double log) {
        if (Double.isNaN(log)) return NONE;
        double rest = -Math.expm1(log);
        if (rest > 0 && rest < TINY) return number(Math.log(rest));
        return "(1 − " + (Math.exp(log) < TINY && Double.isFinite(log) ? "0.000" : full(log)) + ")";
    }

    /** Three digits of a number, from its logarithm, even where a double could not hold it. */
    public static String number(double log) {
        if (Double.isNaN(log)) return "undefined";
        if (!Double.isFinite(log) || Math.abs(log) < 600) return Numbers.pretty(Math.exp(log), 3);
        double tens = log / Math.log(10);
        if (Math.abs(tens) > 1e6) return tens < 0 ? "almost 0" : "vast";
        return Numbers.fixed(Math.min(9.99, Math.pow(10, tens - Math.floor(tens))), 2) + "×"
                + Numbers.power((int) Math.floor(tens));
    }
}
