package org.drexplorer.figure.catalogue;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.drexplorer.common.Once;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.race.CostFigure;
import org.drexplorer.figure.race.RaceFigure;
import org.drexplorer.figure.tuning.PayoffFigure;
import org.drexplorer.figure.tuning.SurveyFigure;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Survey;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.StageCurve;
import org.drexplorer.study.race.Race;

/** The catalogue of one subject. The figures that take millions of evaluations get fewer, and share them. */
public final class SmallBudgets {
    private final Subject subject;
    private final Supplier<Race> race;
    private final Supplier<PayoffMap> map;
    private final Supplier<StageCurve> curve;

    public SmallBudgets(Subject subject) {
        this.subject = subject;
        race = new Once<>(() -> new Race(subject.scenario(), 12_000, 2).run(Progress.NONE));
        map = new Once<>(
                () -> PayoffMap.measure(subject.modes(), subject.tuning(), subject.weighted(), 150_000, unused -> {}));
        curve = new Once<>(() -> StageCurve.measure(subject.modes(), subject.tuning(), 50_000, unused -> {}));
    }

    public Figure figure(Catalogue.Entry entry) {
        return switch (entry.name()) {
            case "payoff" -> PayoffFigure.of(subject.modes(), map.get(), curve.get(), Counted.ALL);
            case "payoff-later" -> PayoffFigure.of(subject.modes(), map.get(), curve.get(), Counted.LATER);
            case "measured-map" ->
                SurveyFigure.of(first(publish -> Survey.measure(
                        subject.scenario(), subject.tuning(), subject.weighted(), Progress.NONE, publish)));
            case "paper-7" -> PaperFigures.cpeGrid(subject, SmallBudgets::first);
            case "race" ->
                RaceFigure.of(
                        subject.scenario(),
                        race.get().standings(),
                        subject.model().featured().get(0));
            case "race-costs" ->
                CostFigure.of(race.get().standings(), "", race.get().remarks());
            case "paper-10" -> PaperFigures.race(subject, race.get());
            default -> entry.maker().apply(subject);
        };
    }

    /** Stops a measurement at the first result that it publishes. */
    private static <T> T first(Consumer<Consumer<T>> measurement) {
        List<T> results = new ArrayList<>();
        assertThrows(
                CancellationException.class,
                () -> measurement.accept(result -> {
                    results.add(result);
                    throw new CancellationException();
                }));
        return results.get(0);
    }
}
