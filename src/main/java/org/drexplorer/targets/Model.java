package org.drexplorer.targets;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Target;

/** A target as the explorer sees it. Immutable and shared between threads; what it makes with "new" is not. */
public interface Model {
    String title();

    List<Variable> variables();

    LogDensity newDensity();

    default List<Target.Twist> twists() {
        return List.of();
    }

    /** The jumps to use when the scenario gives none, one for each variable. */
    List<Jump> proposedJumps();

    /** The correlation matrix of the small step. */
    default double[][] stepCorrelation() {
        return MatrixUtils.createRealIdentityMatrix(variables().size()).getData();
    }

    /** Indices of the one to three variables that hold the modes, and that plots show first. */
    default List<Integer> featured() {
        return IntStream.range(0, Math.min(3, variables().size())).boxed().toList();
    }

    /** Whether {@link #newProfile} gives one. */
    default boolean hasProfile() {
        return false;
    }

    default Optional<Profile> newProfile() {
        return Optional.empty();
    }

    default Target newTarget() {
        return newTarget(newDensity());
    }

    /** A target with this model's bounds and periods around another density, such as a watched copy of its own. */
    default Target newTarget(LogDensity density) {
        return new Target(variables().stream().map(Variable::parameter).toList(), density, twists());
    }

    default double[] start() {
        return variables().stream().mapToDouble(Variable::start).toArray();
    }
}
