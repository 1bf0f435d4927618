package org.drexplorer.tuning;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Offset;

/** The losses that need no simulation. All are expected logarithms of proposal ratios, so zero or below. */
public final class ExactLosses {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(6);

    private ExactLosses() {}

    /** Eq. 13, the AP loss for well separated Gaussians. −∞ if exactly one of the weights rules a move out. */
    public static double closedForm(double na, double nb) {
        return na == nb ? 0 : (na - nb) * (Math.log(nb / (1 - nb)) - Math.log(na / (1 - na)));
    }

    /** The AP loss with every centre exact: minus the symmetrised Kullback–Leibler divergence of q_a and q_b. */
    public static double ideal(Jump.Triple jump) {
        return ideal(jump, new double[] {jump.na()}, new double[] {jump.nb()})[0][0];
    }

    /** The ideal AP loss by Nb (row) and Na (column). */
    static double[][] ideal(Jump.Triple shape, double[] nas, double[] nbs) {
        // q_a − q_b = (Na − Nb)(central − side), so the integral splits into one term for each weight.
        double[] byNa = Arrays.stream(nas).map(n -> contrast(shape, n)).toArray();
        return Arrays.stream(nbs)
                .mapToObj(nb -> {
                    double forNb = contrast(shape, nb);
                    return IntStream.range(0, nas.length)
                            .mapToDouble(k -> nas[k] == nb ? 0 : (nas[k] - nb) * (forNb - byNa[k]))
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    /** ∫ (central − side) log q, on panels that are half a width wide around both peaks. */
    private static double contrast(Jump.Triple shape, double weight) {
        Offset q = shape.withWeights(weight, 1).first();
        Offset side = shape.withWeights(0, 1).first();
        Offset central = shape.withWeights(0, 1).later();
        double[] edges = IntStream.rangeClosed(-20, 20)
                .boxed()
                .flatMapToDouble(k -> DoubleStream.of(k * shape.sigma1() / 2, shape.mu() + k * shape.sigma2() / 2))
                .filter(x -> x >= 0)
                .sorted()
                .toArray();
        double sum = 0;
        for (int k = 1; k < edges.length; k++) {
            Range panel = new Range(edges[k - 1], edges[k]);
            sum += panel.width()
                    * RULE.integrate(t -> {
                        double x = panel.at((t + 1) / 2);
                        return (Math.exp(central.logDensity(x)) - Math.exp(side.logDensity(x))) * q.logDensity(x);
                    });
        }
        return sum;
    }

    /** Eq. 15: the loss of one stage whose centre is shifted, for well separated Gaussians. */
    public static double ofShift(Jump.Triple jump, double shift) {
        return -shift
                * shift
                / 2
                * (jump.nb() / Math.pow(jump.sigma1(), 2) + (1 - jump.nb()) / Math.pow(jump.sigma2(), 2));
    }

    /** Fig. 6: the r.m.s. difference of Eq. 13 from the ideal loss, over Na and Nb from 0.05 to 0.95. */
    public static double closedFormError(double sigma1OverMu, double sigma2OverMu) {
        double[] weights = new Range(0.05, 0.95).grid(10);
        double[][] ideal = ideal(new Jump.Triple(sigma1OverMu, sigma2OverMu, 1, 0, 0), weights, weights);
        return Math.sqrt(IntStream.range(0, 100)
                .mapToDouble(k -> Math.pow(ideal[k / 10][k % 10] - closedForm(weights[k % 10], weights[k / 10]), 2))
                .average()
                .orElseThrow());
    }
}
