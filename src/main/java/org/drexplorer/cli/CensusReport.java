package org.drexplorer.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drexplorer.common.Estimate;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.figure.TextTable;
import org.drexplorer.figure.binaries.CensusTables;
import org.drexplorer.figure.posterior.PosteriorTables;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.census.Candidate;
import org.drexplorer.study.census.Census;
import org.drexplorer.targets.Slots;

/** What {@code summary} and {@code run} say of an unknown number of binaries. */
final class CensusReport {
    private CensusReport() {}

    static Map<String, Object> json(Posterior posterior, Census census) {
        return Json.object(
                "count_probabilities",
                probabilities(census.counts().pooled()),
                "count_probabilities_by_chain",
                census.counts().byChain().stream()
                        .map(CensusReport::probabilities)
                        .toList(),
                "chains_agree",
                census.counts().agree(),
                "burn_in",
                posterior.from(),
                "catalogue",
                census.catalogue().stream()
                        .map(candidate -> json(census, candidate))
                        .toList());
    }

    private static List<Map<String, Object>> probabilities(List<Estimate> each) {
        return each.stream()
                .map(one -> Json.object("value", one.value(), "se", one.error()))
                .toList();
    }

    private static Map<String, Object> json(Census census, Candidate candidate) {
        Map<String, Object> object = Json.object(
                "name",
                candidate.name(),
                "share",
                candidate.share().value(),
                "share_se",
                candidate.share().error(),
                "snr",
                candidate.snr());
        for (int i = 0; i < Slots.COORDINATES; i++) {
            Summary summary = candidate.summaries().get(i);
            Parameter parameter = census.population().coordinates().get(i).parameter();
            object.put(
                    parameter.name(),
                    Json.object(
                            "mean", parameter.wrap(summary.mean()),
                            "sd", summary.sd(),
                            "mcse_mean", summary.mcseMean(),
                            "ess_bulk", summary.essBulk(),
                            "r_hat", summary.rHat()));
        }
        return object;
    }

    /** The tables to print below the headline. */
    static List<TextTable> tables(Posterior posterior, Census census) {
        List<TextTable> tables =
                new ArrayList<>(List.of(CensusTables.catalogue(posterior), PosteriorTables.moves(posterior)));
        if (!census.catalogue().isEmpty()) tables.add(0, CensusTables.counts(census));
        return tables;
    }
}
