package org.drexplorer.targets.lisa;

/** The three spacecraft at the N midpoints of the observation. */
final class Orbits {
    /** Seconds, by sample. */
    final double[] time;
    /** Metres, by spacecraft, axis and sample. */
    final double[][][] position;
    /** The unit vector from spacecraft i to spacecraft i + 1, by i, axis and sample. */
    final double[][][] arm;

    Orbits(int samples) {
        time = new double[samples];
        position = new double[3][3][samples];
        arm = new double[3][3][samples];
        double rho = Lisa.ARM / (2 * Math.sqrt(3));
        for (int n = 0; n < samples; n++) {
            time[n] = (n + 0.5) * Lisa.DURATION / samples;
            double alpha = 2 * Math.PI * time[n] / Lisa.YEAR;
            for (int i = 0; i < 3; i++) {
                double beta = 2 * Math.PI * i / 3;
                position[i][0][n] =
                        Lisa.AU * Math.cos(alpha) + rho * (Math.cos(2 * alpha - beta) - 3 * Math.cos(beta)) / 2;
                position[i][1][n] =
                        Lisa.AU * Math.sin(alpha) + rho * (Math.sin(2 * alpha - beta) - 3 * Math.sin(beta)) / 2;
                position[i][2][n] = -Math.sqrt(3) * rho * Math.cos(alpha - beta);
            }
            for (int i = 0; i < 3; i++) {
                for (int axis = 0; axis < 3; axis++)
                    arm[i][axis][n] = (position[(i + 1) % 3][axis][n] - position[i][axis][n]) / Lisa.ARM;
            }
        }
    }
}
