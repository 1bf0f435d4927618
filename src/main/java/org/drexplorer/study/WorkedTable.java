package org.drexplorer.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.AlphaTable;
import org.drexplorer.mcmc.Excursion;

/**
 * An excursion's whole alpha table, for display. It replays the path through the sampler's own {@link AlphaTable} and
 * keeps the terms that are not zero, so its memory grows little faster than the number of stages.
 */
public final class WorkedTable {
    private static final double ZERO = Double.NEGATIVE_INFINITY;
    /** Paths that fall or climb all the way are quadratic; past this many terms, later rows are not shown. */
    private static final long MOST_TERMS = 12_000_000;

    private final Excursion excursion;
    /** log F[i][j] at [i][j − i − 1], down to the row where the column ends. */
    private final double[][] denominators;
    /** log R[i][j] at [j][j − i − 1], leftwards to the column where the row ends. */
    private final double[][] numerators;

    private final long[] cells;
    private final int stages;

    public WorkedTable(Excursion excursion) {
        this.excursion = excursion;
        int points = excursion.path().size();
        List<DoubleStream.Builder> columns =
                Stream.generate(DoubleStream::builder).limit(points).toList();
        List<DoubleStream.Builder> rows =
                Stream.generate(DoubleStream::builder).limit(points).toList();
        AlphaTable table = new AlphaTable(excursion.proposal(), excursion.origin(), new AlphaTable.Observer() {
            @Override
            public void denominator(int column, int row, double logF) {
                columns.get(column).add(logF);
            }

            @Override
            public void numerator(int column, int row, double logR) {
                rows.get(row).add(logR);
            }
        });

        int row = 0;
        while (row + 1 < points && table.densities() < MOST_TERMS) {
            Progress.checkCancelled();
            table.add(excursion.path().get(++row));
        }
        stages = row;
        denominators = columns.stream().map(column -> column.build().toArray()).toArray(double[][]::new);
        numerators = rows.stream().map(terms -> terms.build().toArray()).toArray(double[][]::new);
        cells = new long[points];
        for (int i = 0; i < stages; i++) {
            cells[i + 1] += numerators[i + 1].length;
            for (int j = i + 1; j <= i + denominators[i].length; j++) {
                if (j - i > numerators[j].length) cells[j]++;
            }
        }
        Arrays.parallelPrefix(cells, Long::sum);
    }

    public Excursion excursion() {
        return excursion;
    }

    public int stages() {
        return stages;
    }

    /** The log of Eq. 4's denominator for the path x_i … x_j, with the origin's density taken as 1. */
    public double logF(int i, int j) {
        return j - i <= denominators[i].length ? denominators[i][j - i - 1] : ZERO;
    }

    /** The log of its numerator. */
    public double logR(int i, int j) {
        return j - i <= numerators[j].length ? numerators[j][j - i - 1] : ZERO;
    }

    /** α for the path x_i … x_j, or NaN where that path cannot happen (F = 0). */
    public double alpha(int i, int j) {
        double logF = logF(i, j);
        return logF == ZERO ? Double.NaN : Math.min(1, Math.exp(logR(i, j) - logF));
    }

    /** The last row in which column i needed a denominator; i itself if none did. */
    public int lastRowOf(int i) {
        return i + denominators[i].length;
    }

    /** The leftmost column in which row j needed a numerator; j itself if none did. */
    public int firstColumnOf(int j) {
        return j - numerators[j].length;
    }

    /** The cells in which the pruned table computed anything, up to this stage. */
    public long cells(int stage) {
        return cells[stage];
    }
}
