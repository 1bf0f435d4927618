package org.drexplorer.study.lesson;

import java.util.List;
import java.util.function.Function;
import org.drexplorer.common.Estimate;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.payoff.internal.Pools;
import org.drexplorer.study.payoff.internal.Shares;

/** Measures of how the excursions from the scenario's starting mode end, as on the page "By eye". */
final class OutcomeMeasures {
    private OutcomeMeasures() {}

    static Reading share(Scenario scenario, Function<Shares, Estimate> counted) {
        Estimate percent = counted.apply(Pools.fromStart(scenario).shares()).times(100);
        return new Reading(percent, Plotted.bars("excursions (%)", List.of(""), percent.value()));
    }
}
