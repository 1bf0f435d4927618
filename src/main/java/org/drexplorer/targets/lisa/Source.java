package org.drexplorer.targets.lisa;

/** A binary. Frequency in Hz at t = 0, its derivative in Hz/s, angles in radians. */
public record Source(
        double frequency,
        double frequencyDerivative,
        double amplitude,
        double colatitude,
        double longitude,
        double polarisation,
        double inclination,
        double phase) {
    /** The binary at a point of the sampler's parameters, whose frequency is in 1/yr. */
    static Source at(double[] p) {
        return new Source(p[0] / Lisa.YEAR, 0, p[1], p[2], p[3], p[4], p[5], p[6]);
    }

    /** The bin of the frequency at mid-observation. */
    int centralBin() {
        return (int) Math.round((frequency + frequencyDerivative * Lisa.DURATION / 2) * Lisa.DURATION);
    }

    /** P, the complex amplitude of e₊. */
    Phasor plus() {
        return amplitudeAt(2 * polarisation);
    }

    /** C, the complex amplitude of e×. */
    Phasor cross() {
        return amplitudeAt(2 * polarisation + Math.PI / 2);
    }

    private Phasor amplitudeAt(double angle) {
        double cosine = Math.cos(inclination);
        return new Phasor((1 + cosine * cosine) * Math.cos(angle), 2 * cosine * Math.sin(angle))
                .times(Phasor.turn(phase))
                .times(amplitude);
    }
}
