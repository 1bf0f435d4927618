package org.drexplorer.study.census;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathUtils;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Population;
import org.drexplorer.targets.Quantity;
import org.drexplorer.targets.Slots;
import org.drexplorer.targets.Variable;

/** The columns of a population's samples that keep their meaning: the count, and the coordinates of each likely binary. It only names and scales them for figures. */
public record MatchedModel(Model slots, Census census) implements Model {
    public List<Candidate> likely() {
        return census.catalogue().stream().filter(Candidate::isLikely).toList();
    }

    @Override
    public String title() {
        return slots.title();
    }

    @Override
    public List<Variable> variables() {
        Population population = census.population();
        List<Variable> variables = new ArrayList<>(List.of(slots.variables().get(Slots.COUNT)));
        for (Candidate candidate : likely()) {
            double[] mean = candidate.mean();
            Optional<double[]> truth = population.injected().stream()
                    .filter(injected -> population.distance(mean, injected) < 1)
                    .findFirst();
            for (int i = 0; i < mean.length; i++) {
                Variable shared = population.coordinates().get(i);
                Quantity quantity = shared.quantity();
                Parameter parameter = shared.parameter();
                variables.add(new Variable(
                        new Parameter(
                                shared.name() + "_" + candidate.name(),
                                parameter.min(),
                                parameter.max(),
                                parameter.periodic()),
                        new Quantity(
                                quantity.symbol() + "_{" + candidate.name() + "}",
                                quantity.unit(),
                                quantity.meaning(),
                                quantity.origin()),
                        mean[i],
                        shared.step(),
                        truth.isEmpty()
                                ? OptionalDouble.empty()
                                : OptionalDouble.of(
                                        parameter.periodic()
                                                ? MathUtils.normalizeAngle(truth.get()[i], mean[i])
                                                : truth.get()[i]),
                        shared.view()));
            }
        }
        return List.copyOf(variables);
    }

    /** The columns of the k-th likely binary. */
    public static List<Integer> columnsOf(int k) {
        return IntStream.rangeClosed(1, Slots.COORDINATES)
                .mapToObj(i -> k * Slots.COORDINATES + i)
                .toList();
    }

    /** The loudest binary, or else the count. */
    @Override
    public List<Integer> featured() {
        return likely().isEmpty() ? List.of(Slots.COUNT) : columnsOf(0);
    }

    @Override
    public LogDensity newDensity() {
        throw new IllegalStateException("matched columns leave out the other binaries, and so have no density");
    }

    @Override
    public List<Jump> proposedJumps() {
        return Collections.nCopies(variables().size(), new Jump.None());
    }
}
