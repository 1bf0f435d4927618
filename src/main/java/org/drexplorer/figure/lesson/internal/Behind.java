package org.drexplorer.figure.lesson.internal;

import java.util.Comparator;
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
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Chain;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.lesson.Measure;

/** The excursions behind a measured number, for the measures whose own plot would be a bare bar. */
public final class Behind {
    private static final Set<Measure> OF_OUTCOMES = EnumSet.of(
            Measure.MODE_CHANGES, Measure.LATER_MODE_CHANGES, Measure.LATER_STAGES_ACCEPTED, Measure.LATER_PAYOFF);

    /** The tables that {@link Measure#CELLS_COMPUTED} averages. */
    private static final int TABLES = 10;

    private Behind() {}

    /** It can take a second. Empty for any other measure, and for a target that does not suit the picture. */
    public static Optional<Figure> picture(Measure measure, Scenario scenario) {
        if (measure == Measure.CELLS_COMPUTED) return table(scenario);
        if (measure == Measure.CPE_LOSS)
            return scenario.tuning().tripleIndex().stream()
                    .mapToObj(i -> CentreDrift.of(
                            scenario, i, (Jump.Triple) scenario.tuning().jumps().get(i)))
                    .findFirst();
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
        return OF_OUTCOMES.contains(measure)
                ? OutcomePicture.keys()
                : measure == Measure.CPE_LOSS ? CentreDrift.keys() : List.of();
    }

    /** Of the tables that were measured, the one nearest to their mean. */
    private static Optional<Figure> table(Scenario scenario) {
        List<WorkedTable> tables =
                whole(scenario).limit(TABLES).map(WorkedTable::new).toList();
        double mean = tables.stream()
                .mapToLong(table -> table.cells(table.stages()))
                .average()
                .orElse(0);
        return tables.stream()
                .min(Comparator.comparingDouble(table -> Math.abs((double) table.cells(table.stages()) - mean)))
                .map(AlphaFigure::computed);
    }

    /** The excursions that used all their stages. */
    static Stream<Excursion> whole(Scenario scenario) {
        return Stream.generate(new Chain(scenario, 0)::step)
                .limit(scenario.steps())
                .flatMap(step -> Stream.ofNullable(step.excursion()))
                .filter(made -> made.stages() == scenario.tuning().mostStages());
    }
}
