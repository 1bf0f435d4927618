package org.drexplorer.io.chains.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;

/** Small samplers of a standard normal in a few dimensions. A row is the parameters and then the log density. */
final class SimulatedRows {
    private final Random random;
    private final int dimension;

    SimulatedRows(Random random, int dimension) {
        this.random = random;
        this.dimension = dimension;
    }

    private double[] row(IntToDoubleFunction parameter) {
        double[] row = new double[dimension + 1];
        for (int i = 0; i < dimension; i++) {
            row[i] = parameter.applyAsDouble(i);
            row[dimension] -= row[i] * row[i] / 2;
        }
        return row;
    }

    private double[] step(double[] from, double size, double heat) {
        double[] to = row(i -> from[i] + size * random.nextGaussian());
        return Math.log(random.nextDouble()) < (to[dimension] - from[dimension]) / heat ? to : from;
    }

    List<double[]> independent(int rows) {
        return Stream.generate(() -> row(i -> random.nextGaussian()))
                .limit(rows)
                .toList();
    }

    List<double[]> metropolis(int rows, double size, double start, int thin) {
        return Stream.iterate(row(i -> start + random.nextGaussian()), row -> {
                    double[] now = row;
                    for (int k = 0; k < thin; k++) now = step(now, size, 1);
                    return now;
                })
                .limit(rows)
                .toList();
    }

    /** Exact trajectories of one length, which keep a share of their momentum. With much of it the chain swings. */
    List<double[]> hamiltonian(int rows, double angle, double kept) {
        double[] momentum = new double[dimension];
        return Stream.iterate(
                        row(i -> random.nextGaussian()),
                        from -> row(i -> {
                            double p = kept * momentum[i] + Math.sqrt(1 - kept * kept) * random.nextGaussian();
                            momentum[i] = p * Math.cos(angle) - from[i] * Math.sin(angle);
                            return from[i] * Math.cos(angle) + p * Math.sin(angle);
                        }))
                .limit(rows)
                .toList();
    }

    /** One parameter is drawn in each row, in turn. */
    List<double[]> gibbs(int rows) {
        List<double[]> chain = new ArrayList<>(independent(1));
        while (chain.size() < rows) {
            double[] from = chain.get(chain.size() - 1);
            chain.add(row(i -> i == chain.size() % dimension ? random.nextGaussian() : from[i]));
        }
        return chain;
    }

    /** The cold one of two chains that swap, so that a point can leave and come back. */
    List<double[]> tempered(int rows, double size) {
        List<double[]> cold = new ArrayList<>(independent(1));
        double[] hot = cold.get(0);
        while (cold.size() < rows) {
            double[] next = step(cold.get(cold.size() - 1), size, 1);
            hot = step(hot, size, 2);
            boolean swap = Math.log(random.nextDouble()) < (hot[dimension] - next[dimension]) / 2;
            cold.add(swap ? hot : next);
            if (swap) hot = next;
        }
        return cold;
    }

    /** Goodman and Weare's stretch move from a small ball, flattened step by step. */
    List<double[]> ensemble(int steps, int walkers, int thin) {
        List<double[]> now = new ArrayList<>(Stream.generate(() -> row(i -> 1 + 0.01 * random.nextGaussian()))
                .limit(walkers)
                .toList());
        List<double[]> flat = new ArrayList<>();
        for (int step = 1; step <= steps * thin; step++) {
            for (int k = 0; k < walkers; k++) {
                double[] from = now.get(k);
                double[] other = now.get((k + 1 + random.nextInt(walkers - 1)) % walkers);
                double z = Math.pow(1 + random.nextDouble(), 2) / 2;
                double[] to = row(i -> other[i] + z * (from[i] - other[i]));
                if (Math.log(random.nextDouble()) < (dimension - 1) * Math.log(z) + to[dimension] - from[dimension])
                    now.set(k, to);
            }
            if (step % thin == 0) flat.addAll(now);
        }
        return flat;
    }

    /** Nested sampling of a prior that is uniform in a ball. Each row has its log weight as well. */
    List<double[]> nested(int live) {
        List<double[]> dead = new ArrayList<>();
        for (double radius = 10; radius > 0.1; ) {
            radius *= Math.pow(random.nextDouble(), 1.0 / live / dimension);
            double[] direction = independent(1).get(0);
            double scale = radius / Math.sqrt(-2 * direction[dimension]);
            double[] row = Arrays.copyOf(row(i -> scale * direction[i]), dimension + 2);
            row[dimension + 1] = row[dimension] - (double) dead.size() / live;
            dead.add(row);
        }
        return dead;
    }

    /** As CSV with so many digits, under a header if {@code last} names the columns after the parameters. */
    String csv(List<double[]> rows, int digits, String last) {
        String header = IntStream.range(0, dimension)
                .mapToObj(i -> "p" + i + ",")
                .collect(Collectors.joining("", "", last + "\n"));
        return rows.stream()
                .map(row -> Arrays.stream(row)
                        .mapToObj(x -> Double.toString(Numbers.round(x, digits)))
                        .collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining("", last.isEmpty() ? "" : header, ""));
    }
}
