package org.drexplorer.study.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.learn.Learning;
import org.drexplorer.study.payoff.Tuned;
import org.drexplorer.study.payoff.TuningSearch;
import org.drexplorer.targets.Model;

/**
 * The work before a race that some entrants need, and that is not in their figures: a search of jumps, and a mixture's fit.
 *
 * @param searching the evaluations of the search, and {@code learning} those of the fit
 */
record Preparation(List<Entrant> entrants, List<String> remarks, long searching, long learning) {
    static final Preparation NONE = new Preparation(List.of(), List.of(), 0, 0);

    /** Each part gets at most so many evaluations. The mixture is always fitted afresh, so that its cost is known. */
    static Preparation of(Scenario given, long budget, Progress progress) {
        Model model = given.model();
        Scenario scenario = given.tuning().rule().learns()
                ? given.tunedTo(given.tuning().with(Tuning.Method.PAPER.setting(), model))
                : given;
        Tuned tuned = TuningSearch.everything(
                scenario, scenario.tuning(), Set.of(), budget, search -> progress.report(0.8 * search.fraction()));
        List<Entrant> entrants = new ArrayList<>(Entrant.tuned(scenario, tuned));
        List<String> remarks = new ArrayList<>();
        if (tuned.plain().isPresent())
            remarks.add("One search of " + Numbers.count(tuned.evaluations(), "evaluation")
                    + " found the tuned settings. Their results do not include that cost.");
        long learning = 0;
        try {
            Learning learned = Learning.of(
                    model,
                    scenario.start(),
                    scenario.seed(),
                    Math.max(Learning.FEWEST_EVALUATIONS, Math.min(budget, Learning.usualBudget(model))),
                    fraction -> progress.report(0.8 + 0.2 * fraction));
            learning = learned.evaluations();
            entrants.add(Entrant.learned(learned.modes()));
            remarks.add("The learned mixture knows the modes before it starts: finding and fitting them took "
                    + Numbers.count(learning, "evaluation") + ", which its results do not include."
                    + (learned.modes().complete()
                            ? ""
                            : " That search ran out of evaluations, and may have missed modes."));
        } catch (BadInput e) {
            remarks.add("The learned mixture is left out of the comparison: " + e.reason() + ".");
        }
        return new Preparation(List.copyOf(entrants), List.copyOf(remarks), tuned.evaluations(), learning);
    }
}
