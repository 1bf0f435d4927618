package org.drexplorer.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.diagnostics.Summary;

/** The summary of every column of some draws. */
public record Diagnosis(Draws draws, List<Summary> summaries) {
    public static Diagnosis of(Draws draws, Progress progress) {
        return new Diagnosis(
                draws,
                IntStream.range(0, draws.names().size())
                        .mapToObj(column -> {
                            progress.reach((double) column / draws.names().size());
                            return Summary.of(draws.values()[column]);
                        })
                        .toList());
    }

    /** The paper's τ_int, in steps. */
    public double tauInt(int column) {
        return summaries.get(column).autocorrelation().tauInt() * draws.stride();
    }

    /** Each remark once, with the columns that it is about. */
    public List<String> remarks() {
        Map<String, List<String>> about = new LinkedHashMap<>();
        for (int column = 0; column < summaries.size(); column++) {
            for (String remark : summaries.get(column).remarks())
                about.computeIfAbsent(remark, text -> new ArrayList<>())
                        .add(draws.names().get(column));
        }
        List<String> remarks = new ArrayList<>();
        about.forEach((remark, names) ->
                remarks.add((names.size() == summaries.size() && names.size() > 1 ? "All" : String.join(", ", names))
                        + ": " + remark + "."));
        if (draws.stride() > 1)
            remarks.add("One step in " + Numbers.count(draws.stride())
                    + " is used, so ESS is a lower bound and τ_int an upper one.");
        return remarks;
    }
}
