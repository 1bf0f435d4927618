package org.drexplorer.targets;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.EvaluationCount;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Climber;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Prior;
import org.drexplorer.mcmc.QuasiNewton;
import org.drexplorer.mcmc.SmallStep;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.outside.OutsideDensity;

/** A target as the explorer sees it. Immutable and shared between threads; what it makes with "new" is not. */
public interface Model {
    String title();

    List<Variable> variables();

    LogDensity newDensity();

    /** One for each variable. The density includes them. */
    default List<Prior> priors() {
        return variables().stream().map(Variable::parameter).map(Prior::uniform).toList();
    }

    default List<Target.Twist> twists() {
        return List.of();
    }

    /** Present if the number of binaries is itself unknown, so that the target is sampled by reversible jump. */
    default Optional<Population> population() {
        return Optional.empty();
    }

    /** The variables that an excursion moves, each of which has a jump: all of them, or those of one member of a population. */
    default List<Variable> jumping() {
        return population().map(Population::coordinates).orElseGet(this::variables);
    }

    /**
     * This model, for work that needs a fixed set of parameters.
     *
     * @param work such as "Tuning"
     * @throws BadInput if it has a population
     */
    default Model fixedFor(String work) {
        if (population().isPresent()) throw new BadInput(needsFixedParameters(work));
        return this;
    }

    static String needsFixedParameters(String work) {
        return work
                + " needs a target with a fixed set of parameters, and here binaries come and go. The preset lisa has one binary";
    }

    /** The most stages of an excursion, when the scenario gives none. */
    default int proposedStages() {
        return 2000;
    }

    /** The jumps to use when the scenario gives none, one for each of the {@link #jumping} variables. */
    List<Jump> proposedJumps();

    /** The chance that a step is an excursion, when the scenario gives none. */
    default double proposedProbability() {
        return 0.001;
    }

    /** Whether the learned stage is the method when the scenario names none, because no jump would link the modes. */
    default boolean proposesLearning() {
        return false;
    }

    /** What the data say, for a target that can work it out without a chain. The first call can take seconds. */
    default Optional<Finding> finding() {
        return Optional.empty();
    }

    /** The density, if it is a server's or a Java program's. */
    default Optional<OutsideDensity> outside() {
        return Optional.empty();
    }

    /** Whether the scenario sets {@link OutsideDensity#SLOW}, so that maps and searches make do with fewer evaluations. */
    default boolean isSlow() {
        return outside().filter(OutsideDensity::isSlow).isPresent();
    }

    /** Whether it is slow or behind a server, so that long work should give early results. */
    default boolean isCostly() {
        return isSlow() || outside().filter(density -> !density.isLocal()).isPresent();
    }

    /** Lets the user know of work that will take long, before it begins. */
    default void expect(String work, double evaluations) {
        outside().ifPresent(density -> density.expect(work, evaluations));
    }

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

    /** The climb of a climbing stage, for one thread. */
    default Climber newClimber() {
        return new QuasiNewton(
                new SmallStep(variables().stream().mapToDouble(Variable::step).toArray(), stepCorrelation()));
    }

    /** The density of the featured variables alone, where it is known. It is only for maps. */
    default Optional<LogDensity> marginal() {
        return Optional.empty();
    }

    /** A variable that can be carried along with a jump, so that {@code point[variable] + lag(point)} stays put. */
    record Carry(int variable, ToDoubleFunction<double[]> lag) {}

    default Optional<Carry> carry() {
        return Optional.empty();
    }

    /** The known answers of a small target. */
    default Optional<ExactAnswer> exact() {
        return Optional.empty();
    }

    /** The target along one variable, maximised over the others by climbing from {@code through}. Can take a second. */
    default Scan scan(int variable, double[] through, Range range) {
        return Scan.byClimbing(this, variable, through, range);
    }

    /** The log likelihood ratio along the first variable, marginalised over the signal's other parameters, where that can be done. */
    default Optional<Scan> marginalScan(Range range) {
        return Optional.empty();
    }

    /** Points from which a climb is likely to find the main mode. By default, the best along each featured variable. */
    default List<double[]> promisingPoints() {
        return featured().stream()
                .map(i -> {
                    Scan scan = scan(i, start(), variables().get(i).bounds());
                    double[] point = start();
                    point[i] = scan.x(scan.highest());
                    return point;
                })
                .toList();
    }

    /** Points near the target's modes, if it has a search of its own for them. Otherwise none, and modes are sought blindly. */
    default List<double[]> peakGuesses() {
        return List.of();
    }

    /** The highest of the promising points. */
    default double[] bestPoint() {
        return Collections.max(promisingPoints(), Comparator.comparingDouble(newLandscape(true)::logDensity));
    }

    /** A copy of a point, within the bounds, with whatever a profile settles at its best value. */
    default double[] completed(double[] point) {
        double[] whole = newTarget()
                .wrap(newProfile().map(profile -> profile.completed(point)).orElse(point))
                .clone();
        Arrays.setAll(whole, i -> variables().get(i).bounds().clamp(whole[i]));
        return whole;
    }

    /** What must be taken from the log evidence to leave the log Bayes factor against noise alone, for a target that has data. */
    default OptionalDouble logEvidenceOfNoise() {
        return OptionalDouble.empty();
    }

    /** The modes of a target that the user can reshape. */
    default Optional<MovableModes> movableModes() {
        return Optional.empty();
    }

    /** Whether {@link #signal} gives anything. */
    default boolean hasSignal() {
        return false;
    }

    /** The data with the signal that a point predicts. None for a target that has no data. */
    default List<SignalPanel> signal(double[] point) {
        return List.of();
    }

    /** A target for maps and climbs: the profile if one is wanted and exists, and zero density wherever it is undefined. */
    default Target newLandscape(boolean maximised) {
        LogDensity density = maximised && hasProfile() ? newProfile().orElseThrow()::value : newDensity();
        return newTarget(point -> {
            Progress.checkCancelled();
            double value = density.at(point);
            return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
        });
    }

    /** The first steps of a climb on {@link #newLandscape}: zero for the variables that its profile settles. */
    default double[] climbingSteps() {
        return IntStream.range(0, variables().size())
                .mapToDouble(i -> !hasProfile() || featured().contains(i)
                        ? variables().get(i).step()
                        : 0)
                .toArray();
    }

    default Target newTarget() {
        Target target = newTarget(newDensity());
        return outside().map(density -> target.withWorkers(density.workers())).orElse(target);
    }

    /** A target with this model's bounds and periods around another density, such as a watched copy of its own. */
    default Target newTarget(LogDensity density) {
        return new Target(
                variables().stream().map(Variable::parameter).toList(), EvaluationCount.counted(density), twists());
    }

    default double[] start() {
        return variables().stream().mapToDouble(Variable::start).toArray();
    }
}
