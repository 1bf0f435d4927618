package org.drexplorer.targets;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Target;

/**
 * A target along one variable, maximised over the others.
 *
 * @param values on an even grid that includes both ends of the range
 * @param quantity what the values are, as the title of an axis
 */
public record Scan(int variable, Range range, double[] values, String quantity) {
    public double x(int index) {
        return range.at(index / (values.length - 1.0));
    }

    /** The index of the highest value. */
    public int highest() {
        return IntStream.range(0, values.length)
                .reduce((a, b) -> values[b] > values[a] ? b : a)
                .orElseThrow();
    }

    static Scan byClimbing(Model model, int variable, double[] through, Range range) {
        Target target = model.newLandscape(true);
        double[] steps = model.climbingSteps();
        steps[variable] = 0;
        boolean alone = through.length == 1;
        double[] grid = range.grid((alone ? 4000 : 400) / (model.isSlow() ? 10 : 1) + 1);
        // A climb takes some tens of evaluations for each variable.
        model.expect(
                "The scan along " + model.variables().get(variable).name(),
                grid.length * (2 + 40.0 * (through.length - 1)));
        double[] values = new double[grid.length];
        double[] previous = through;
        for (int k = 0; k < grid.length; k++) {
            double[] fresh = through.clone();
            double[] following = previous.clone();
            fresh[variable] = grid[k];
            following[variable] = grid[k];
            double[] from = target.logDensity(following) > target.logDensity(fresh) ? following : fresh;
            State top = alone
                    ? new State(from, target.logDensity(from))
                    : Climb.from(from, steps, target::logDensity, 1e-3);
            values[k] = top.logDensity();
            previous = top.point();
        }
        return new Scan(variable, range, values, model.hasProfile() ? "ln Λ" : "log density");
    }

    /** A target of one variable at so many points. */
    public static Scan plain(Model model, Range range, int points) {
        Target target = model.newLandscape(false);
        return new Scan(
                0,
                range,
                Arrays.stream(range.grid(points))
                        .map(x -> target.logDensity(new double[] {x}))
                        .toArray(),
                "log density");
    }
}
