package org.drexplorer.targets.toy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.targets.ExactAnswer;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** A mixture in more than two dimensions. A slice would cut one mode at most, so its map is the marginal of x and y. */
record ManyDimensions(
        String title, List<Variable> variables, Mixture mixture, List<Jump> proposedJumps, List<double[]> peakGuesses)
        implements Model {
    @Override
    public LogDensity newDensity() {
        return mixture;
    }

    @Override
    public Optional<ExactAnswer> exact() {
        return Optional.of(mixture);
    }

    @Override
    public List<Integer> featured() {
        return List.of(0, 1);
    }

    @Override
    public Optional<LogDensity> marginal() {
        return Optional.of(point -> mixture.at(Arrays.copyOf(point, 2)));
    }

    @Override
    public List<double[]> promisingPoints() {
        return peakGuesses;
    }
}
