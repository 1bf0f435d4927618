package org.drexplorer.figure.catalogue;

import org.drexplorer.figure.catalogue.internal.RecipeReader;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.flows.FlowTarget;
import org.drexplorer.study.flows.ThreePoints;
import org.drexplorer.targets.Settings;

/** The figure of the two flows, from a scenario and the three points that its recipe may hold. */
public final class FlowsRecipe {
    public static final String NAME = "flows";

    private static final long STAND_IN_STEPS = 60_000;

    /** Enough excursions that the borrowed chain's shares settle within its steps. */
    private static final Settings OFTEN = Settings.of(Tuning.PROBABILITY, 0.2).with(Tuning.STAGES, 30L);

    private FlowsRecipe() {}

    public static Recipe of(ThreePoints points) {
        return Recipe.of(NAME).with(RecipeReader.POINTS, points.list());
    }

    /** Whether the figure can show a scenario's own chain. If not, it shows that of a {@link #standIn}. */
    public static boolean showsOwnChain(Scenario scenario, Tuning tuning) {
        return FlowTarget.suits(scenario.model(), tuning) && FlowTarget.compares(tuning);
    }

    /** The paper's jumps, with or without Eq. 4: on the scenario's target if that suits, or else on the mountains. */
    public static Scenario standIn(Scenario scenario, Tuning tuning, boolean naive) {
        Scenario base = FlowTarget.suits(scenario.model(), tuning)
                ? scenario.tunedTo(tuning)
                : ScenarioFile.open("mountains").with(OFTEN);
        Tuning.Method method = naive ? Tuning.Method.NAIVE : Tuning.Method.PAPER;
        return base.tunedTo(base.tuning().with(method.setting(), base.model()))
                .withSteps(STAND_IN_STEPS)
                .withChains(1);
    }

    /** Tells the reader that the chain is a {@link #standIn}'s. */
    public static String note(Scenario scenario, Tuning tuning) {
        return FlowTarget.suits(scenario.model(), tuning)
                ? "Shown with the paper's jumps and a chain of its own, since the scenario uses another method."
                : "Shown on the two mountains, since the picture needs a small target with jumps in one dimension.";
    }
}
