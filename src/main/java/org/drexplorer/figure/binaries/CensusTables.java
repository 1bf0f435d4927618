package org.drexplorer.figure.binaries;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.figure.TextTable;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.census.Candidate;
import org.drexplorer.study.census.Census;
import org.drexplorer.study.census.CountOdds;
import org.drexplorer.targets.Slots;
import org.drexplorer.targets.Variable;

/** A census in words and numbers. */
public final class CensusTables {
    private CensusTables() {}

    /** The probability of each count, or each chain's shares if they disagree. */
    public static TextTable counts(Census census) {
        CountOdds counts = census.counts();
        List<List<Estimate>> columns = counts.agree() ? List.of(counts.pooled()) : counts.byChain();
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(
                        Stream.of("count"),
                        IntStream.range(0, columns.size())
                                .mapToObj(k -> counts.agree() ? "probability" : "chain " + (k + 1)))
                .toList());
        for (int count = 0; count < counts.pooled().size(); count++) {
            List<String> row = new ArrayList<>(List.of(String.valueOf(count)));
            for (List<Estimate> column : columns)
                row.add(
                        column.get(count).value() == 0
                                ? "never visited"
                                : column.get(count).text());
            rows.add(row);
        }
        return new TextTable("", rows, List.of());
    }

    /** Each binary's mean and standard deviation. R-hat and ESS are the worst of its three coordinates. */
    private static TextTable catalogue(Census census, List<String> remarks) {
        List<String> header = new ArrayList<>(List.of("binary", "share (%)", "SNR"));
        census.population()
                .coordinates()
                .forEach(variable -> header.add(variable.quantity().title()));
        header.addAll(List.of("ESS", "R-hat"));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Candidate candidate : census.catalogue()) {
            List<String> row = new ArrayList<>(List.of(
                    candidate.name(),
                    Numbers.fixed(100 * candidate.share().value(), 0),
                    Numbers.fixed(candidate.snr(), 1)));
            for (int i = 0; i < Slots.COORDINATES; i++) {
                Summary summary = candidate.summaries().get(i);
                Variable variable = census.population().coordinates().get(i);
                int decimals =
                        summary.sd() > 0 ? (int) Math.min(6, Math.max(0, 1 - Math.floor(Math.log10(summary.sd())))) : 3;
                row.add(Numbers.fixed(
                                variable.parameter().wrap(summary.mean())
                                        - variable.quantity().origin(),
                                decimals)
                        + " ± " + Numbers.fixed(summary.sd(), decimals));
            }
            row.add(Double.isNaN(candidate.ess()) ? "–" : Numbers.count(Math.round(candidate.ess())));
            row.add(Numbers.fixed(candidate.rHat(), 3));
            rows.add(row);
        }
        return new TextTable("", rows, remarks);
    }

    /** The catalogue, or else the shares of the counts and the reason why there is none. Warnings and remarks follow. */
    public static TextTable catalogue(Posterior posterior) {
        Census census = posterior.census().orElseThrow();
        List<String> remarks = new ArrayList<>();
        if (census.catalogue().isEmpty()) remarks.add(noCatalogue(census));
        posterior
                .remarks()
                .forEach(remark -> remarks.add(posterior.warnings().contains(remark) ? "Warning: " + remark : remark));
        return census.catalogue().isEmpty()
                ? new TextTable("", counts(census).rows(), remarks)
                : catalogue(census, remarks);
    }

    /** The warnings and assumptions, without what holds only for other figures. */
    static List<String> assumptions(Posterior posterior) {
        return posterior.remarks().stream()
                .filter(remark -> !remark.startsWith("Tables and corner plots"))
                .toList();
    }

    private static String noCatalogue(Census census) {
        return census.likeliest().isEmpty()
                ? "There is no catalogue until the chains agree about the count."
                : "The catalogue is empty: no binary is in " + Numbers.fixed(100 * Census.LISTED, 0)
                        + "% of the samples.";
    }
}
