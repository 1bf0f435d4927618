package org.drexplorer.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Climb;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/**
 * Says which mode a point belongs to. A small target knows; for any other, it is the peak that a climb from the point
 * settles on, so a jump that lands on a mode's flank counts for that mode. For one thread.
 */
public final class Modes {
    /** Two peaks are one mode unless the log density dips by more than this between them. */
    private static final double DIP = 0.3;

    private static final int PROBES = 12;

    private final Model model;
    private final Target landscape;
    private final double[] steps;
    private final List<State> peaks = new ArrayList<>();

    public Modes(Model model) {
        this.model = model;
        landscape = model.newLandscape(true);
        steps = model.climbingSteps();
    }

    public int of(double[] point) {
        if (model.exact().isPresent()) return model.exact().get().modeOf(point);
        State climbed = Climb.from(point, steps, landscape::logDensity, 1e-3);
        State peak = new State(landscape.wrap(climbed.point()), climbed.logDensity());
        for (int k : IntStream.range(0, peaks.size())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> distance(peak, peaks.get(k))))
                .limit(3)
                .toList()) {
            if (joined(peak, peaks.get(k))) return k;
        }
        peaks.add(peak);
        return peaks.size() - 1;
    }

    /** The heaviest mode of a small target, and otherwise the highest peak that a search and all earlier calls found. */
    public int main() {
        if (model.exact().isPresent()) return model.exact().get().mainMode();
        model.promisingPoints().forEach(this::of);
        return IntStream.range(0, peaks.size())
                .reduce((a, b) -> peaks.get(b).logDensity() > peaks.get(a).logDensity() ? b : a)
                .orElseThrow();
    }

    /** Where a mode lies along the first variable. */
    public String describe(int mode) {
        Variable first = model.variables().get(0);
        if (model.exact().isPresent()) return "mode " + (mode + 1);
        double at = peaks.get(mode).point()[0];
        return first.quantity().symbol() + " ≈ " + Numbers.pretty(at, Numbers.digitsFor(at, 10 * first.step()))
                + model.featured().stream()
                        .skip(1)
                        .limit(1)
                        .map(i -> ", " + model.variables().get(i).quantity().symbol() + " ≈ "
                                + Numbers.pretty(peaks.get(mode).point()[i], 3))
                        .collect(Collectors.joining());
    }

    private double difference(State from, State to, int i) {
        Parameter parameter = model.variables().get(i).parameter();
        double difference = steps[i] == 0 ? 0 : to.point()[i] - from.point()[i];
        return parameter.periodic() ? Math.IEEEremainder(difference, parameter.width()) : difference;
    }

    private double distance(State a, State b) {
        return IntStream.range(0, steps.length)
                .filter(i -> steps[i] > 0)
                .mapToDouble(i -> Math.pow(difference(a, b, i) / steps[i], 2))
                .sum();
    }

    private boolean joined(State a, State b) {
        double floor = Math.min(a.logDensity(), b.logDensity()) - DIP;
        // Probes at multiples of the golden ratio cannot all land on the teeth of a comb.
        return IntStream.rangeClosed(1, PROBES)
                .mapToDouble(k -> k * 0.6180339887 % 1)
                .allMatch(t -> landscape.logDensity(IntStream.range(0, steps.length)
                                .mapToDouble(i -> a.point()[i] + t * difference(a, b, i))
                                .toArray())
                        >= floor);
    }
}
