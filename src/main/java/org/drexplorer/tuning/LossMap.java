package org.drexplorer.tuning;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;

/**
 * A loss on a grid of nodes.
 *
 * @param nodes by Nb (row), then by Na or by the number of stages (column)
 * @param refined whether the work on it is finished
 */
public record LossMap(double[] columns, double[] nbs, Estimate[][] nodes, boolean refined) {
    public static final Range NA = new Range(0.001, 0.999);
    public static final Range NB = new Range(0.01, 0.999999);
    /** The standard error to which the tolerable region is refined: ±0.1 at two standard errors. */
    static final double PRECISION = 0.05;

    private static final double[] NAS = logitGrid(NA, 15);
    private static final double[] NBS = logitGrid(NB, 19);
    private static final int COARSE_PAIRS = 8;
    /** The most stages simulated for one node or row, so that heavy tails cannot hold a map up for long. */
    private static final double EFFORT = 6e7;

    private static double[] logitGrid(Range range, int count) {
        Range logits = new Range(Math.log(range.min() / (1 - range.min())), Math.log(range.max() / (1 - range.max())));
        return Arrays.stream(logits.grid(count))
                .map(logit -> 1 / (1 + Math.exp(-logit)))
                .toArray();
    }

    /** Fig. 5. Publishes a coarse map first, then finer ones. */
    public static void ap(
            Jump.Triple jump, int stages, ApMeasure measure, double tolerance, Consumer<LossMap> publish) {
        Jump.Triple shape = Losses.scaled(jump);
        if (measure == ApMeasure.IDEAL || measure == ApMeasure.CLOSED_FORM) {
            double[][] values = measure == ApMeasure.IDEAL
                    ? ExactLosses.ideal(shape, NAS, NBS)
                    : Arrays.stream(NBS)
                            .mapToObj(nb -> Arrays.stream(NAS)
                                    .map(na -> ExactLosses.closedForm(na, nb))
                                    .toArray())
                            .toArray(double[][]::new);
            publish.accept(new LossMap(
                    NAS,
                    NBS,
                    Arrays.stream(values)
                            .map(row ->
                                    Arrays.stream(row).mapToObj(Estimate::exact).toArray(Estimate[]::new))
                            .toArray(Estimate[][]::new),
                    true));
            return;
        }
        boolean level = measure == ApMeasure.LEVEL_ACCEPTANCE;
        refine(
                NAS,
                Arrays.stream(NBS)
                        .mapToObj(nb -> new Simulation(shape.withWeights(0, nb), stages, NAS, level))
                        .toList(),
                row -> IntStream.range(0, NAS.length).mapToObj(level ? row::level : row::ap),
                node -> level ? Math.pow(node.error() / 0.01, 2) : shortfall(node, tolerance),
                publish);
    }

    /** Fig. 7, from 2 stages up to at least 2000. Publishes a coarse map first, then finer ones. */
    public static void cpe(Jump.Triple jump, int stages, double tolerance, Consumer<LossMap> publish) {
        Jump.Triple shape = Losses.scaled(jump);
        double[] counts = DoubleStream.concat(
                        DoubleStream.of(2, 3, 5, 10, 25, 70, 200, 600, 2000),
                        stages > 2000 ? DoubleStream.of(Math.max(5000, stages)) : DoubleStream.empty())
                .toArray();
        refine(
                counts,
                Arrays.stream(NBS)
                        .boxed()
                        .flatMap(nb -> Arrays.stream(counts)
                                .mapToObj(n -> new Simulation(shape.withWeights(0, nb), (int) n, new double[0], true)))
                        .toList(),
                node -> Stream.of(node.cpe()),
                node -> shortfall(node, tolerance),
                publish);
    }

    /** How many times more paths a node needs. Outside the tolerable region, 5% will do. */
    private static double shortfall(Estimate node, double tolerance) {
        boolean outside = node.value() + 2 * node.error() < tolerance;
        return Math.pow(node.error() / (outside ? Math.max(PRECISION, 0.05 * -node.value()) : PRECISION), 2);
    }

    private static void refine(
            double[] columns,
            List<Simulation> simulations,
            Function<Simulation, Stream<Estimate>> read,
            ToDoubleFunction<Estimate> shortfall,
            Consumer<LossMap> publish) {
        // A handful of paths says little of its own error, hence the floor.
        ToIntFunction<Simulation> wanted = simulation -> simulation.pairs() == 0
                ? COARSE_PAIRS
                : (int) Math.min(
                        simulation.affordable(EFFORT),
                        Math.max(
                                64,
                                simulation.pairs()
                                        * read.apply(simulation)
                                                .mapToDouble(shortfall)
                                                .map(times -> times > 1 ? Math.min(6, 1.1 * times) : 1)
                                                .max()
                                                .orElse(1)));
        for (boolean done = false; !done; ) {
            Cores.map(simulations.size(), k -> {
                simulations.get(k).extendTo(wanted.applyAsInt(simulations.get(k)));
                return k;
            });
            done = simulations.stream().allMatch(simulation -> wanted.applyAsInt(simulation) <= simulation.pairs());
            List<Estimate> flat = simulations.stream().flatMap(read).toList();
            publish.accept(new LossMap(
                    columns,
                    NBS,
                    IntStream.range(0, NBS.length)
                            .mapToObj(row -> flat.subList(row * columns.length, (row + 1) * columns.length)
                                    .toArray(Estimate[]::new))
                            .toArray(Estimate[][]::new),
                    done));
        }
    }

    /** The finished result of one of the methods above. */
    public static LossMap finished(Consumer<Consumer<LossMap>> work) {
        AtomicReference<LossMap> last = new AtomicReference<>();
        work.accept(last::set);
        return Objects.requireNonNull(last.get());
    }

    /** The largest standard error among the nodes whose value is at least {@code floor}. */
    public double worstError(double floor) {
        return Arrays.stream(nodes)
                .flatMap(Arrays::stream)
                .filter(node -> node.value() >= floor)
                .mapToDouble(Estimate::error)
                .max()
                .orElse(0);
    }
}
