package org.drexplorer.targets.lisa;

import org.drexplorer.common.Range;

/** The instrument: its constants and its noise. */
public final class Lisa {
    /** Seconds in a year. */
    public static final double YEAR = 31558149.8;
    /** Seconds of observation; bin m is at frequency m / DURATION. */
    public static final double DURATION = 31457280;

    static final double LIGHT = 299792458;
    static final double AU = 1.49597870660e11;
    static final double ARM = 5e9;
    /** The frequencies, in hertz, that the model accepts. */
    static final Range BAND = new Range(1e-4, 0.025);

    private Lisa() {}

    /** The phase that a wave of this frequency gains along one arm. */
    static double armPhase(double hertz) {
        return 2 * Math.PI * hertz * ARM / LIGHT;
    }

    /** The one-sided noise PSD of A and of E, in 1/Hz. */
    static double noisePsd(double hertz) {
        double x = armPhase(hertz);
        double proofMass = 2.5e-48 * (1 + Math.pow(1e-4 / hertz, 2)) / (hertz * hertz);
        double optical = 1.8e-37 * hertz * hertz;
        return 16.0
                / 3
                * Math.pow(Math.sin(x), 2)
                * ((2 + Math.cos(x)) * optical + 2 * (3 + 2 * Math.cos(x) + Math.cos(2 * x)) * proofMass);
    }

    /** The variance of the real part, and of the imaginary part, of one bin's noise. */
    static double noiseVariance(int bin) {
        return DURATION * noisePsd(bin / DURATION) / 4;
    }

    /** How many bins a steady signal spreads to either side, by Doppler shift and antenna pattern. */
    static double reach(double hertz) {
        return 1e-4 * hertz * DURATION + 4;
    }

    /** A frequency in 1/yr as a number of bins. */
    static double bins(double perYear) {
        return perYear / YEAR * DURATION;
    }

    static double perYear(double bins) {
        return bins / DURATION * YEAR;
    }

    static int powerOfTwoFrom(double least) {
        return Integer.highestOneBit((int) Math.ceil(least) * 2 - 1);
    }
}
