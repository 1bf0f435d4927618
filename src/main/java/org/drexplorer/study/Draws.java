package org.drexplorer.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/**
 * Chains as plain columns, ready for diagnostics.
 *
 * @param values by column, chain and draw. A periodic column is unwrapped around its mean on the circle
 * @param stride the steps from one draw to the next
 * @param labels what figures call the columns
 * @param weighted the rows of nested or importance sampling, or of reweighted chains. {@code values} then only repeats each in
 *     proportion to its weight
 */
public record Draws(
        List<String> names, double[][][] values, int stride, List<String> labels, Optional<Weighted> weighted) {
    /**
     * Values by column and row, with a weight for each row.
     *
     * @param chains the lengths of the Markov chains that the rows are, end to end; empty if they are none
     */
    public record Weighted(double[][] columns, double[] weights, List<Integer> chains) {
        public Weighted(double[][] columns, double[] weights) {
            this(columns, weights, List.of());
        }

        /** Kish's (Σw)² / Σw². */
        public double effectiveSize() {
            return 1 / StatUtils.sumSq(MathArrays.normalizeArray(weights, 1));
        }
    }

    public Draws(List<String> names, double[][][] values, int stride) {
        this(names, values, stride, names, Optional.empty());
    }

    /** The variables and the log density from a row on, thinned only if there are more than {@code most} draws in all. */
    public static Draws of(Model model, List<Samples> chains, int from, int most) {
        int dimension = model.variables().size();
        int stride = (int) Math.max(1, Math.ceil((double) (chains.get(0).size() - from) * chains.size() / most));
        double[][][] values = IntStream.rangeClosed(0, dimension)
                .mapToObj(column -> chains.stream()
                        .map(chain -> chain.column(column, from, stride))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        // A twisted pair is unwrapped together, its turning member first.
        for (Target.Twist twist : model.twists()) {
            Parameter turning = model.variables().get(twist.turning()).parameter();
            double[][] turns = unwrap(turning, values[twist.turning()]);
            for (int k = 0; k < turns.length; k++) {
                for (int n = 0; n < turns[k].length; n++) values[twist.shifted()][k][n] += twist.shift() * turns[k][n];
            }
        }
        for (int i = 0; i < dimension; i++) unwrap(model.variables().get(i).parameter(), values[i]);
        return new Draws(
                Stream.concat(model.variables().stream().map(Variable::name), Stream.of("lp__"))
                        .toList(),
                values,
                stride);
    }

    /** Moves each value to within half a period of the circular mean, and returns the periods taken off each. */
    private static double[][] unwrap(Parameter parameter, double[][] chains) {
        double[][] turns =
                Arrays.stream(chains).map(chain -> new double[chain.length]).toArray(double[][]::new);
        if (!parameter.periodic()) return turns;
        double toAngle = 2 * Math.PI / parameter.width();
        double sines = Arrays.stream(chains)
                .flatMapToDouble(Arrays::stream)
                .map(x -> Math.sin(x * toAngle))
                .sum();
        double cosines = Arrays.stream(chains)
                .flatMapToDouble(Arrays::stream)
                .map(x -> Math.cos(x * toAngle))
                .sum();
        double centre = parameter.wrap(Math.atan2(sines, cosines) / toAngle);
        for (int k = 0; k < chains.length; k++) {
            for (int n = 0; n < chains[k].length; n++) {
                turns[k][n] = Math.rint((chains[k][n] - centre) / parameter.width());
                chains[k][n] -= turns[k][n] * parameter.width();
            }
        }
        return turns;
    }

    /** One column of every chain, end to end. */
    public double[] pooled(int column) {
        return Arrays.stream(values[column]).flatMapToDouble(Arrays::stream).toArray();
    }
}
