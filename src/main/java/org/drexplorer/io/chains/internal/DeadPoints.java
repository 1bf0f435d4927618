package org.drexplorer.io.chains.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;

/** The raw record of a nested sampler. It has no weights, yet can be as wide as a chain that has. */
final class DeadPoints {
    private static final Pattern FILE = Pattern.compile("(?i).*(dead-birth|live-birth|_dead|phys_live)\\.(txt|points)");
    private static final int FEWEST_ROWS = 20;

    private DeadPoints() {}

    /** Refuses such a file, by its name or by its numbers. */
    static void refuse(ChainTable table) {
        List<double[]> columns = List.copyOf(table.columns().values());
        if (FILE.matcher(String.valueOf(table.path().getFileName())).matches()
                || IntStream.range(2, columns.size()).anyMatch(k -> areBirths(columns.get(k - 1), columns.get(k))))
            throw new BadInput(
                    table.path().toString(),
                    "holds the dead or live points of a nested sampler, as a dead-birth file does. They have no weights, so they"
                            + " are not samples of the posterior. Open the run's weighted .txt or its equal_weights file instead");
    }

    /** Each point is born at the likelihood at which an earlier one died, and lies above that. */
    private static boolean areBirths(double[] deaths, double[] births) {
        if (deaths.length < FEWEST_ROWS
                || !(RowOrder.risingShare(deaths) > 0.9)
                || Weights.areWhole(deaths)
                || IntStream.range(0, deaths.length).anyMatch(row -> births[row] > deaths[row])) return false;
        Set<Double> died = new HashSet<>();
        Set<Double> inherited = new HashSet<>();
        for (int row = 0; row < deaths.length; row++) {
            if (births[row] < deaths[row] && died.contains(births[row])) inherited.add(births[row]);
            died.add(deaths[row]);
        }
        return inherited.size() > deaths.length / 2;
    }
}
