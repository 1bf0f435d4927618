package org.drexplorer.targets.toy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Variable;

/** Round Gaussians of one width, in rising order of their first coordinate, cut off at the bounds. */
final class Mixture implements ExactAnswer, LogDensity {
    private final double[] weights;
    private final double[] logWeights;
    private final double[][] centres;
    private final double width;
    private final List<Variable> variables;
    private final double total;

    private Mixture(double[] weights, double[][] centres, double width, List<Variable> variables) {
        double sum = Arrays.stream(weights).sum();
        this.weights = Arrays.stream(weights).map(weight -> weight / sum).toArray();
        logWeights = Arrays.stream(this.weights).map(Math::log).toArray();
        this.centres = centres;
        this.width = width;
        this.variables = variables;
        total = Toy.checkedTotal(unnormalised(0, variables.get(0).bounds()));
    }

    /** A target that starts at the last centre, and whose jumps suit modes that are {@code spacing} apart. */
    static Model model(
            String title, SettingsReader settings, double[] weights, double[][] centres, double width, double spacing) {
        List<Variable> variables = new ArrayList<>();
        List<Jump> jumps = new ArrayList<>();
        for (int i = 0; i < centres[0].length; i++) {
            int axis = i;
            Range spread = Range.of(
                    Arrays.stream(centres).mapToDouble(centre -> centre[axis]).toArray());
            double margin = 4 * width + 0.4 * spacing;
            variables.add(Toy.variable(
                    settings,
                    i == 0 ? "x" : "y",
                    new Range(spread.min() - margin, spread.max() + margin),
                    centres[centres.length - 1][i],
                    1.5 * width));
            jumps.add(
                    i == 0
                            ? new Jump.Triple(2 * width, 2 * width, spacing, 0.2, 0.99)
                            : new Jump.Single(width + spread.width() / 2));
        }
        Mixture mixture = new Mixture(weights, centres, width, List.copyOf(variables));
        return new Toy(title, mixture.variables, mixture, mixture, List.copyOf(jumps));
    }

    @Override
    public double at(double[] point) {
        double largest = Double.NEGATIVE_INFINITY;
        double sum = 0;
        for (int k = 0; k < centres.length; k++) {
            double term = logWeights[k];
            for (int i = 0; i < point.length; i++) term -= Math.pow((point[i] - centres[k][i]) / width, 2) / 2;
            if (term > largest) {
                sum = sum * Math.exp(largest - term) + 1;
                largest = term;
            } else if (term > largest - 40) {
                sum += Math.exp(term - largest);
            }
        }
        return largest + Math.log(sum);
    }

    @Override
    public double[] draw(UniformRandomProvider random) {
        NormalizedGaussianSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        return Toy.drawWithin(variables, () -> {
            int k = 0;
            for (double left = random.nextDouble() - weights[0]; left > 0 && k < weights.length - 1; left -= weights[k])
                k++;
            return Arrays.stream(centres[k])
                    .map(centre -> centre + width * normal.sample())
                    .toArray();
        });
    }

    @Override
    public double mass(int variable, Range range) {
        return unnormalised(variable, range) / total;
    }

    private double unnormalised(int variable, Range range) {
        double sum = 0;
        for (int k = 0; k < centres.length; k++) {
            double product = weights[k];
            for (int i = 0; i < variables.size(); i++) {
                Range bounds = variables.get(i).bounds();
                product *= Toy.normalMass(centres[k][i], width, i == variable ? range : bounds, bounds);
            }
            sum += product;
        }
        return sum;
    }

    @Override
    public double[] watersheds() {
        return IntStream.range(1, centres.length)
                .mapToDouble(k -> (centres[k - 1][0] + centres[k][0]) / 2)
                .toArray();
    }
}
