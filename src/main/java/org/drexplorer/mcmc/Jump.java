package org.drexplorer.mcmc;

/** How an excursion moves one parameter. */
public sealed interface Jump {
    /** The parameter stays where it is. */
    record None() implements Jump {}

    /** A Gaussian of the same width at every stage. */
    record Single(double sigma) implements Moving {
        public Single {
            Checks.positive("sigma", sigma);
        }

        @Override
        public Offset first() {
            return new Gaussian(sigma);
        }

        @Override
        public Offset later() {
            return first();
        }

        @Override
        public double reach() {
            return sigma;
        }
    }

    /** Eq. 12: weight Na (first stage) or Nb (later) on a central Gaussian of width σ1, the rest at ±μ with width σ2. */
    record Triple(double sigma1, double sigma2, double mu, double na, double nb) implements Moving {
        public Triple {
            Checks.positive("sigma1", sigma1);
            Checks.positive("sigma2", sigma2);
            Checks.positive("mu", mu);
            Checks.probability("na", na);
            Checks.probability("nb", nb);
        }

        public Triple withWeights(double newNa, double newNb) {
            return new Triple(sigma1, sigma2, mu, newNa, newNb);
        }

        @Override
        public Offset first() {
            return new ThreeGaussian(sigma1, sigma2, mu, na);
        }

        @Override
        public Offset later() {
            return new ThreeGaussian(sigma1, sigma2, mu, nb);
        }

        @Override
        public double reach() {
            return mu;
        }
    }

    /** A jump that changes its parameter. */
    sealed interface Moving extends Jump {
        /** The paper's q_a. */
        Offset first();

        /** The paper's q_b. */
        Offset later();

        /** The typical length of a first jump. */
        double reach();
    }
}
