package org.drexplorer.io.chains.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.drexplorer.common.Numbers;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.diagnostics.WeightedSummary;
import org.drexplorer.study.Draws;

/** Compares runs that have no R-hat, before they are pooled. */
final class Disagreement {
    /** Standard errors by Kish's size. Those of nested sampling are larger, since its weights are noisy too. */
    private static final double SURE = 6;

    /** A smaller difference, in standard deviations, does not matter however sure it is. */
    private static final double MATTERS = 0.25;

    private Disagreement() {}

    /** A warning with the parameter on which two files differ most, in its mean or in its width. */
    static Optional<String> among(List<Path> files, List<String> names, List<Draws.Weighted> runs) {
        Optional<String> warning = Optional.empty();
        if (runs.size() < 2) return warning;
        double[] sizes =
                runs.stream().mapToDouble(Draws.Weighted::effectiveSize).toArray();
        double worst = 1;
        for (int c = 0; c < names.size(); c++) {
            if (ColumnNames.isBookkeeping(names.get(c))) continue;
            int column = c;
            List<Summary> found = runs.stream()
                    .map(run -> WeightedSummary.of(run.columns()[column], run.weights()))
                    .toList();
            for (int a = 0; a < runs.size(); a++) {
                for (int b = a + 1; b < runs.size(); b++) {
                    double gap = gap(found.get(a), sizes[a], found.get(b), sizes[b]);
                    if (!(gap > worst)) continue;
                    worst = gap;
                    warning = Optional.of(
                            "the files disagree, so their pooled results are not to be trusted: '" + names.get(c)
                                    + "' is " + text(found.get(a)) + " in " + files.get(a) + ", but "
                                    + text(found.get(b)) + " in "
                                    + files.get(b) + ". Summarise each alone");
                }
            }
        }
        return warning;
    }

    /** Above 1 if the two differ surely, and by enough to matter. */
    private static double gap(Summary a, double sizeOfA, Summary b, double sizeOfB) {
        double spread = Math.hypot(a.sd(), b.sd()) / Math.sqrt(2);
        if (!(spread > 1e-12 * Math.abs(a.mean()))) return 0;
        double noise = SURE * Math.sqrt(1 / sizeOfA + 1 / sizeOfB);
        double shift = Math.abs(a.mean() - b.mean()) / spread;
        // Heavy tails make a standard deviation noisy, and a light second peak any one pair of quantiles.
        double widening = Math.min(Math.abs(Math.log(a.sd() / b.sd())), Math.abs(Math.log(width(a) / width(b))));
        return Math.max(shift, Double.isNaN(widening) ? 0 : Math.min(widening, shift + 1)) / Math.max(MATTERS, noise);
    }

    private static double width(Summary summary) {
        return summary.quantile(0.84) - summary.quantile(0.16);
    }

    private static String text(Summary summary) {
        return Numbers.pretty(summary.mean(), Numbers.digitsFor(summary.mean(), summary.sd() / 10)) + " ± "
                + Numbers.pretty(summary.sd(), 3);
    }
}
