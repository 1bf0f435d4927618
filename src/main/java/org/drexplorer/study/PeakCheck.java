package org.drexplorer.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.drexplorer.common.Activity;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.LearnedModes;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Climb;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;
import org.drexplorer.targets.outside.OutsideDensity;

/** The highest point that a search of the target finds, against which a chain that looks settled can be checked. */
public record PeakCheck(Model model, State top) {
    /** A peak that is only this much higher, in log density, may be narrow enough to hold less weight. */
    private static final double FAR = 5;

    /**
     * Searches, which can take a second. Empty if the number of parameters varies, or the density is zero or undefined at what the search gives. A server or a slow
     * target is not searched: the highest of its evaluations so far stands in.
     */
    public static Optional<PeakCheck> of(Model model) {
        if (model.population().isPresent()) return Optional.empty();
        if (model.isCostly())
            return model.outside().flatMap(OutsideDensity::highest).map(top -> new PeakCheck(model, top));
        try {
            return Activity.MODES.during(() -> search(model));
        } catch (ModelUnavailable e) {
            return Optional.empty();
        }
    }

    /** The same without any search, where the modes have been learned. */
    public static Optional<PeakCheck> of(Model model, Optional<LearnedModes> learned) {
        return learned.isEmpty()
                ? of(model)
                : learned.get().modes().stream()
                        .map(LearnedModes.Mode::peak)
                        .max(Comparator.comparingDouble(State::logDensity))
                        .map(top -> new PeakCheck(model, top));
    }

    private static Optional<PeakCheck> search(Model model) {
        Target landscape = model.newLandscape(false);
        double[] point = model.completed(model.bestPoint());
        State top = Climb.from(
                point, model.variables().stream().mapToDouble(Variable::step).toArray(), landscape::logDensity, 0.05);
        return Optional.of(new PeakCheck(model, new State(landscape.wrap(top.point()), top.logDensity())))
                .filter(peak -> Double.isFinite(top.logDensity()));
    }

    /** How far below its peak a chain in a Gaussian mode of so many dimensions may be, but for one step in some thousands. */
    public static double usualDepth(int dimension) {
        return dimension / 2.0 + 4 * Math.sqrt(dimension / 2.0) + 3;
    }

    /** A remark, if chains whose highest log density is {@code reached} have stayed far below this peak. */
    public Optional<String> missedBy(double reached) {
        double gap = top.logDensity() - reached;
        if (!(gap > FAR + top.point().length / 2.0)) return Optional.empty();
        Variable first = model.variables().get(0);
        double at = top.point()[0];
        return Optional.of("No chain has reached the highest peak known, at " + first.name() + " ≈ "
                + Numbers.pretty(Math.abs(at) < first.step() / 10 ? 0 : at, Numbers.digitsFor(at, 10 * first.step()))
                + ", which is " + Numbers.exponential(gap) + " times as likely as any sample.");
    }

    /** The highest log density of some chains from a row on; −∞ if they have no such row. */
    public static double reached(List<Samples> chains, int from) {
        return chains.stream()
                .filter(chain -> chain.size() > from)
                .mapToDouble(chain ->
                        chain.extent(chain.dimension(), from, chain.size()).max())
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
