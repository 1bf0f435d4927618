package org.drexplorer.figure.lesson.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.table.AlphaFigure;
import org.drexplorer.figure.tuning.internal.OutcomePicture;
import org.drexplorer.study.Chain;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.lesson.Measure;

/** The excursions behind a measured number, for the measures whose own plot would be a bare bar. */
public final class Behind {
    private static final Set<Measure> OF_OUTCOMES = EnumSet.of(
            Measure.MODE_CHANGES,
            Measure.LATER_MODE_CHANGES,
            Measure.LATER_STAGES_ACCEPTED,
            Measure.LATER_PAYOFF,
            Measure.CPE_LOSS);

    private Behind() {}

    /** It can take a second. Empty for any other measure, and for a target that does not suit the picture. */
    public static Optional<Figure> picture(Measure measure, Scenario scenario) {
        if (measure == Measure.CELLS_COMPUTED) return table(scenario);
        try {
            return OF_OUTCOMES.contains(measure) && scenario.tuning().isReady()
                    ? Optional.of(OutcomePicture.of(scenario))
                    : Optional.empty();
        } catch (BadInput oneMode) {
            return Optional.empty();
        }
    }

    /** The legend that the pictures of a measure share. */
    public static List<Key> keys(Measure measure) {
        return OF_OUTCOMES.contains(measure) ? OutcomePicture.keys() : List.of();
    }

    /** That of the first excursion which used all its stages. */
    private static Optional<Figure> table(Scenario scenario) {
        int stages = scenario.tuning().mostStages();
        return Stream.generate(new Chain(scenario, 0)::step)
                .limit(scenario.steps())
                .flatMap(step -> Stream.ofNullable(step.excursion()))
                .filter(made -> made.stages() == stages)
                .findFirst()
                .map(made -> AlphaFigure.computed(new WorkedTable(made)));
    }
}
