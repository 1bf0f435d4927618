package org.drexplorer.targets.lisa;

/** A complex number, small enough for the compiler to keep in registers. */
record Phasor(double re, double im) {
    static final Phasor ONE = new Phasor(1, 0);

    static Phasor turn(double angle) {
        return new Phasor(Math.cos(angle), Math.sin(angle));
    }

    Phasor plus(Phasor z) {
        return new Phasor(re + z.re, im + z.im);
    }

    Phasor minus(Phasor z) {
        return new Phasor(re - z.re, im - z.im);
    }

    Phasor times(Phasor z) {
        return new Phasor(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    Phasor times(double factor) {
        return new Phasor(re * factor, im * factor);
    }

    Phasor conjugate() {
        return new Phasor(re, -im);
    }

    double norm() {
        return re * re + im * im;
    }

    double angle() {
        return Math.atan2(im, re);
    }
}
