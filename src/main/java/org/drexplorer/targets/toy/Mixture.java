package org.drexplorer.targets.toy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.MovableModes;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.Variable;

/** Round Gaussians of one width,  cut off at the bounds. */
final class Mixture implements ExactAnswer, LogDensity {
    private final double[] weights;
    private final double[] logWeights;
    private final double[][] centres;
    private final double width;
    private final List<Variable> variables;
    private final double total;
    private final double[] watersheds;

    private Mixture(double[] weights, double[][] centres, double width, List<Variable> variables) {
        double sum = Arrays.stream(weights).sum();
        this.weights = Arrays.stream(weights).map(weight -> weight / sum).toArray();
        logWeights = Arrays.stream(this.weights).map(Math::log).toArray();
        this.centres = centres;
        this.width = width;
        this.variables = variables;
        double[] xs = Arrays.stream(centres)
                .mapToDouble(centre -> centre[0])
                .sorted()
                .distinct()
                .toArray();
        watersheds = IntStream.range(1, xs.length)
                .mapToDouble(k -> (xs[k - 1] + xs[k]) / 2)
                .toArray();
        total = Toy.checkedTotal(unnormalised(0, variables.get(0).bounds()));
    }

    /** A target that starts at the last centre, and whose jumps suit modes that are {@code spacing} apart. The scenario may give other modes. */
    static Model model(
            String title,
            SettingsReader settings,
            double[] usualWeights,
            double[][] usualCentres,
            double width,
            double spacing) {
        boolean placed = settings.has(MovableModes.CENTRES);
        double[][] centres = placed
                ? settings.points(MovableModes.CENTRES, usualCentres[0].length, MovableModes.MOST)
                : usualCentres;
        double[] weights = settings.has(MovableModes.WEIGHTS)
                ? settings.numbers(MovableModes.WEIGHTS)
                : placed ? DoubleStream.generate(() -> 1).limit(centres.length).toArray() : usualWeights;
        if (settings.has(MovableModes.WEIGHTS)
                && (weights.length != centres.length
                        || !Arrays.stream(weights).allMatch(SettingsReader.POSITIVE::contains)))
            throw settings.error(
                    MovableModes.WEIGHTS,
                    "must be " + Numbers.count(centres.length, "number") + " above 0, one for each mode");
        if (!Arrays.stream(centres).flatMapToDouble(Arrays::stream).allMatch(x -> Math.abs(x) < 1e9))
            throw settings.error(MovableModes.CENTRES, "must lie within ±1e9");
        List<Variable> variables = new ArrayList<>();
        List<Jump> jumps = new ArrayList<>();
        for (int i = 0; i < centres[0].length; i++) {
            int axis = i;
            Range spread = Range.of(Arrays.stream(usualCentres)
                    .mapToDouble(centre -> centre[axis])
                    .toArray());
            double margin = 4 * width + 0.4 * spacing;
            // The view stands still while a mode is dragged about within it.
            Range view = new Range(spread.min() - margin, spread.max() + margin)
                    .union(Range.of(Arrays.stream(centres)
                            .flatMapToDouble(
                                    centre -> DoubleStream.of(centre[axis] - 2 * width, centre[axis] + 2 * width))
                            .toArray()));
            variables.add(Toy.variable(
                    settings,
                    i == 0 ? "x" : i == 1 ? "y" : "x" + (i + 1),
                    view,
                    centres[centres.length - 1][i],
                    1.5 * width * Math.min(1, Math.sqrt(2.0 / centres[0].length))));
            jumps.add(
                    i == 0
                            ? new Jump.Triple(2 * width, 2 * width, spacing, 0.2, 0.99)
                            : new Jump.Single(width + spread.width() / 2));
        }
        Mixture mixture = new Mixture(weights, centres, width, List.copyOf(variables));
        MovableModes movable = new MovableModes(
                Arrays.stream(centres)
                        .map(centre -> Arrays.stream(centre).boxed().toList())
                        .toList(),
                Arrays.stream(mixture.weights).boxed().toList(),
                width);
        if (variables.size() > 2)
            return new ManyDimensions(title, mixture.variables, mixture, List.copyOf(jumps), List.of(centres));
        return new Toy(title, mixture.variables, mixture, mixture, List.copyOf(jumps), Optional.of(movable));
    }

    /** With fewer coordinates than the mixture has, it is their marginal density, but for what the bounds cut off. */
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
        return watersheds.clone();
    }
}
