package org.drexplorer.figure.catalogue.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.race.BenefitFigure;
import org.drexplorer.figure.race.CostFigure;
import org.drexplorer.figure.race.RaceFigure;
import org.drexplorer.figure.race.RaceTable;
import org.drexplorer.figure.tuning.FinalistsFigure;
import org.drexplorer.figure.tuning.LossFigure;
import org.drexplorer.figure.tuning.PayoffFigure;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.figure.tuning.ProfileFigure;
import org.drexplorer.figure.tuning.TheoryFigure;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Subject;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.PayoffMap;
import org.drexplorer.study.payoff.StageCurve;
import org.drexplorer.study.payoff.TuningSearch;
import org.drexplorer.study.race.Race;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.tuning.ApMeasure;
import org.drexplorer.tuning.LossMap;
import org.drexplorer.tuning.Losses;

/** The plots of the Tune and Compare tabs, measured again with the same random numbers and as far as the window had come. */
public final class MeasuredFigures {
    private MeasuredFigures() {}

    /** The likelihood evaluations that measuring a recipe's plot can take. */
    public static double cost(RecipeReader view) {
        if (NamedPlot.has(view.recipe(), Trait.RACE)) return Race.cost(raceEvaluations(view), mostReplicates(view));
        if (!NamedPlot.has(view.recipe(), Trait.PAYOFF)) return 0;
        return (double) Math.min(count(view, Viewpoint.BUDGET), count(view, Viewpoint.EVALUATIONS));
    }

    static Figure pinned(Subject subject, RecipeReader view) {
        return PinnedFigure.of(subject.modes(), view.rows(subject), view.costOfRows());
    }

    static Figure finalists(Subject subject, RecipeReader view) {
        return FinalistsFigure.of(
                view.rowKeys().stream()
                        .map(k -> finalist(view, RecipeReader.ROW + k + "."))
                        .toList(),
                view.text(RecipeReader.UNIT));
    }

    private static FinalistsFigure.Row finalist(RecipeReader view, String prefix) {
        double[] ess = view.numbers(prefix + "ess", 2);
        return new FinalistsFigure.Row(
                view.text(prefix + "title"),
                view.text(prefix + "settings"),
                new Estimate(ess[0], ess[1]),
                view.has(prefix + "note") ? view.text(prefix + "note") : "",
                view.reader().choice(prefix + "role", FinalistsFigure.Role.FINALIST));
    }

    static Figure apLoss(Subject subject, RecipeReader view) {
        ApMeasure measure = choice(view, Viewpoint.MEASURE, ApMeasure.MEASURED);
        return LossFigure.ap(ap(subject, view, measure), measure, tolerance(view), jump(subject, view));
    }

    static Figure cpeLoss(Subject subject, RecipeReader view) {
        return LossFigure.cpe(
                cpe(subject, view),
                tolerance(view),
                jump(subject, view),
                subject.tuning().stages());
    }

    static Figure theory(Subject subject, RecipeReader view) {
        return TheoryFigure.both(
                TheoryFigure.closedFormErrors(),
                jump(subject, view),
                subject.model().jumping().get(view.parameter(subject)).quantity());
    }

    static Figure benefit(Subject subject, RecipeReader view) {
        double[] values = view.numbers(Viewpoint.VALUES, 3);
        Range counts = new Range(1, 50);
        return new BenefitFigure((int) counts.clamp(values[0]), (int) counts.clamp(values[1]), values[2]);
    }

    static Figure raceCosts(Subject subject, RecipeReader view) {
        Race race = raced(subject, view);
        return CostFigure.of(race.standings(), "", race.remarks());
    }

    static Figure raceTable(Subject subject, RecipeReader view) {
        Race race = raced(subject, view);
        return RaceTable.of(race, race.standings(), subject.model().featured());
    }

    static Figure race(Subject subject, RecipeReader view) {
        Race race = raced(subject, view);
        return RaceFigure.of(
                race.scenario(), race.standings(), subject.model().featured().get(0));
    }

    private static <E extends Enum<E>> E choice(RecipeReader view, String key, E usual) {
        return view.has(key)
                ? new SettingsReader(Settings.of(key, view.text(key).replace('-', '_'))).choice(key, usual)
                : usual;
    }

    private static double tolerance(RecipeReader view) {
        return view.reader().number(Viewpoint.TOLERANCE, Losses.DEFAULT_TOLERANCE, Losses.TOLERANCES);
    }

    private static Jump.Triple jump(Subject subject, RecipeReader view) {
        if (subject.tuning().jumps().get(view.parameter(subject)) instanceof Jump.Triple triple) return triple;
        throw new BadInput(Viewpoint.PARAMETER, "has no 3-Gaussian jump");
    }

    private static LossMap ap(Subject subject, RecipeReader view, ApMeasure measure) {
        return LossMap.finished(publish -> LossMap.ap(
                jump(subject, view).withWeights(0, 0), subject.tuning().stages(), measure, tolerance(view), publish));
    }

    private static LossMap cpe(Subject subject, RecipeReader view) {
        return LossMap.finished(publish -> LossMap.cpe(
                jump(subject, view).withWeights(0, 0), subject.tuning().stages(), tolerance(view), publish));
    }

    private static long count(RecipeReader view, String key) {
        return view.reader().integer(key, 1, TuningSearch.MOST_EVALUATIONS);
    }

    static Figure payoff(Subject subject, RecipeReader view) {
        PayoffMap map = stoppedAt(
                subject,
                view,
                PayoffMap::evaluations,
                publish -> PayoffMap.measure(
                        subject.modes(),
                        subject.tuning(),
                        view.parameter(subject),
                        view.recipe().cost(),
                        count(view, Viewpoint.BUDGET),
                        publish));
        Optional<Mark> tolerable = view.has(Viewpoint.TOLERANCE)
                ? Optional.of(LossFigure.tolerable(
                        ap(subject, view, ApMeasure.MEASURED),
                        cpe(subject, view),
                        subject.tuning().stages(),
                        tolerance(view)))
                : Optional.empty();
        return PayoffFigure.map(
                subject.modes(), map, choice(view, Viewpoint.COUNTED, Counted.ALL), jump(subject, view), tolerable);
    }

    static Figure stageCurve(Subject subject, RecipeReader view) {
        StageCurve curve = stoppedAt(
                subject,
                view,
                StageCurve::evaluations,
                publish -> StageCurve.measure(
                        subject.modes(),
                        subject.tuning(),
                        view.recipe().cost(),
                        count(view, Viewpoint.BUDGET),
                        publish));
        return PayoffFigure.curve(
                subject.modes(),
                curve,
                choice(view, Viewpoint.COUNTED, Counted.ALL),
                subject.tuning().mostStages());
    }

    /** The first result that has spent as much as the window's had. */
    private static <T> T stoppedAt(
            Subject subject, RecipeReader view, ToLongFunction<T> spent, Function<Consumer<T>, T> measurement) {
        return stoppedAt(subject, count(view, Viewpoint.EVALUATIONS), spent, measurement);
    }

    static <T> T stoppedAt(
            Subject subject, long wanted, ToLongFunction<T> spent, Function<Consumer<T>, T> measurement) {
        List<T> enough = new ArrayList<>();
        try {
            return measurement.apply(result -> {
                subject.progress().reach((double) spent.applyAsLong(result) / wanted);
                if (spent.applyAsLong(result) < wanted) return;
                enough.add(result);
                throw new CancellationException();
            });
        } catch (CancellationException stopped) {
            return enough.stream().findFirst().orElseThrow(() -> stopped);
        }
    }

    static Figure advisor(Subject subject, RecipeReader view) {
        int index = view.parameter(subject);
        Scan scan = ProfileFigure.scan(subject.model(), index);
        Jump jump = subject.tuning().jumps().get(index);
        if (view.has(Viewpoint.VALUES)) {
            double[] values = view.numbers(Viewpoint.VALUES, 5);
            if (!(values[0] > 0
                    && values[1] > 0
                    && values[2] >= 0
                    && SettingsReader.PROBABILITY.contains(values[3])
                    && SettingsReader.PROBABILITY.contains(values[4])))
                throw view.reader()
                        .error(Viewpoint.VALUES, "must be two widths, a distance, and two weights from 0 to 1");
            jump = new Jump.Triple(values[0], values[1], values[2], values[3], values[4]);
        }
        return ProfileFigure.of(subject.model(), scan, scan.x(scan.highest()), jump);
    }

    private static long raceEvaluations(RecipeReader view) {
        return view.reader().integer(Viewpoint.EVALUATIONS, Race.FEWEST_EVALUATIONS, Race.MOST_EVALUATIONS);
    }

    private static int replicates(RecipeReader view) {
        return (int) view.reader().integer(Viewpoint.REPLICATES, 1, Race.MOST_REPLICATES);
    }

    private static int mostReplicates(RecipeReader view) {
        return Math.min(Race.MOST_REPLICATES, Race.USUAL_GROWTH * replicates(view));
    }

    private static Race raced(Subject subject, RecipeReader view) {
        return Race.withTuned(
                        subject.scenario().tunedTo(subject.tuning()),
                        raceEvaluations(view),
                        replicates(view),
                        mostReplicates(view),
                        subject.progress())
                .run(subject.progress());
    }
}
