package org.drexplorer.targets.toy;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TargetKind;
import org.drexplorer.targets.Variable;
import org.jspecify.annotations.Nullable;

/** One curved mode: x is normal, and y is normal around a parabola in x. */
public final class Banana implements TargetKind {
    @Override
    public String name() {
        return "banana";
    }

    @Override
    public Model build(SettingsReader settings, @Nullable Table data) {
        double length = settings.number("target.length", 1, new Range(0.1, 3), "Standard deviation of x");
        double thickness = settings.number(
                "target.thickness", 0.25, new Range(0.05, 10), "Standard deviation of y around the curve");
        double curvature = settings.number("target.curvature", 0.7, new Range(0, 2), "The curve is y = curvature × x²");
        List<Variable> variables = List.of(
                Toy.variable(settings, "x", Range.around(0, 3.2 * length), 1.5 * length, Math.min(length, thickness)),
                Toy.variable(
                        settings,
                        "y",
                        new Range(-4 * thickness, 4 * thickness + 7 * curvature * length * length),
                        2.25 * curvature * length * length,
                        thickness));
        Shape shape = new Shape(length, thickness, curvature, variables);
        return new Toy(
                "Banana",
                variables,
                shape,
                shape,
                List.of(
                        new Jump.Triple(length / 2, length / 2, 1.6 * length, 0.3, 0.9),
                        new Jump.Single(3 * thickness)),
                Optional.empty());
    }

    private static final class Shape implements LogDensity, ExactAnswer {
        private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8);

        private final double length;
        private final double thickness;
        private final double curvature;
        private final List<Variable> variables;
        private final double total;

        Shape(double length, double thickness, double curvature, List<Variable> variables) {
            this.length = length;
            this.thickness = thickness;
            this.curvature = curvature;
            this.variables = variables;
            total = Toy.checkedTotal(
                    integral(variables.get(0).bounds(), variables.get(1).bounds()));
        }

        @Override
        public double at(double[] p) {
            return -(Math.pow(p[0] / length, 2) + Math.pow((p[1] - curvature * p[0] * p[0]) / thickness, 2)) / 2;
        }

        @Override
        public double[] draw(UniformRandomProvider random) {
            NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
            return Toy.drawWithin(variables, () -> {
                double x = length * normal.sample();
                return new double[] {x, curvature * x * x + thickness * normal.sample()};
            });
        }

        @Override
        public double mass(int variable, Range range) {
            return (variable == 0
                            ? integral(range, variables.get(1).bounds())
                            : integral(variables.get(0).bounds(), range))
                    / total;
        }

        /** Exact in y, and by Gauss–Legendre in x, on panels across which the curve moves about two thicknesses. */
        private double integral(Range xs, Range ys) {
            Range reach = variables.get(0).bounds().limit(Range.around(0, 8 * length));
            double end = reach.clamp(xs.max());
            double sum = 0;
            for (double from = reach.clamp(xs.min()); from < end; ) {
                double to = Math.min(end, from + Math.min(length, thickness / (curvature * (Math.abs(from) + length))));
                Range panel = new Range(from, to);
                sum += panel.width()
                        / 2
                        * RULE.integrate(t -> {
                            double x = panel.at((t + 1) / 2);
                            return Math.exp(-Math.pow(x / length, 2) / 2)
                                    * Toy.normalMass(
                                            curvature * x * x,
                                            thickness,
                                            ys,
                                            variables.get(1).bounds());
                        });
                from = to;
            }
            return sum / (length * Math.sqrt(2 * Math.PI));
        }

        @Override
        public double[] watersheds() {
            return new double[0];
        }
    }
}
