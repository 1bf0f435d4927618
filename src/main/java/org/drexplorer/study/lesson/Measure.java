package org.drexplorer.study.lesson;

import java.util.function.Function;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.payoff.internal.Outcome;
import org.drexplorer.study.payoff.internal.Shares;

/** What a lesson's page can measure. A lesson file names one in lower case. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
public enum Measure {
    MAIN_MODE_SHARE("Time in the main mode", "%", SampleMeasures::mainModeShare),
    HISTOGRAM_ERROR("Misplaced samples", "%", SampleMeasures::histogramError),
    MODES_VISITED("Modes visited", "", SampleMeasures::modesVisited),
    HALF_LIKELY_ACCEPTED("Accepted at half the density", "%", MoveMeasures::halfLikelyAccepted),
    EXCURSIONS_ACCEPTED("Excursions accepted", "%", MoveMeasures::excursionsAccepted),
    LATER_STAGES_ACCEPTED("Accepted after stage 1", "%", MoveMeasures::laterStagesAccepted),
    DOWNHILL_CHANCE("Highest α of any try that goes downhill", "%", MoveMeasures::downhillChance),
    CELLS_COMPUTED("Cells computed", "%", MoveMeasures::cellsComputed),
    CHANGES_PER_STEP("Mode changes per 1,000 steps", "", CostMeasures::changesPerStep),
    CHANGES_PER_EVALUATION("Mode changes per 1,000 evaluations", "", CostMeasures::changesPerEvaluation),
    LATER_PAYOFF("Mode changes at later stages", "", CostMeasures::laterPayoff),
    CLIMBING_LEAD("Climbing minus plain jumps", "", CostMeasures::climbingLead),
    CPE_LOSS("Loss from a straying centre (CPE)", "", CostMeasures::cpeLoss),
    PEAK_SPACING("Distance between the two highest peaks", "", SampleMeasures::peakSpacing),
    MODE_CHANGES("Excursions that change mode", "%", scenario -> OutcomeMeasures.share(scenario, Shares::changed)),
    LATER_MODE_CHANGES(
            "Excursions that change mode at a later stage",
            "%",
            scenario -> OutcomeMeasures.share(scenario, shares -> shares.of(Outcome.LATER_STAGE)));

    private final String title;
    private final String unit;
    private final Function<Scenario, Reading> measurement;

    Measure(String title, String unit, Function<Scenario, Reading> measurement) {
        this.title = title;
        this.unit = unit;
        this.measurement = measurement;
    }

    public String title() {
        return title;
    }

    /**
     * Runs the scenario for its steps, which can take seconds and ends if the thread is interrupted.
     *
     * @throws org.drexplorer.common.BadInput if the scenario lacks what this measures
     */
    public Reading of(Scenario scenario) {
        return measurement.apply(scenario.withChains(1).prepared(Progress.NONE));
    }

    /** A value as a sentence quotes it. */
    public String text(double value) {
        return Numbers.pretty(value, Math.abs(value) < 100 ? 2 : 3) + unit;
    }

    /** A value with its standard error. */
    public String text(Estimate value) {
        if (value.value() == 0 || !(value.error() > 0)) return text(value.value());
        int decimals = (int) Math.max(0, -Math.floor(Math.log10(Numbers.round(value.error(), 1))));
        return Numbers.fixed(value.value(), decimals) + " ± " + Numbers.fixed(value.error(), decimals) + unit;
    }
}
