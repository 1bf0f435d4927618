package org.drexplorer.figure.catalogue.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.tuning.internal.ByEye;
import org.drexplorer.figure.tuning.internal.Headline;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.internal.Origin;
import org.drexplorer.study.payoff.internal.Outcome;
import org.drexplorer.study.payoff.internal.Plan;
import org.drexplorer.study.payoff.internal.Pool;
import org.drexplorer.study.payoff.internal.Pools;
import org.drexplorer.study.payoff.internal.Shares;
import org.drexplorer.targets.Settings;

/** The picture of tuning by eye, for the gallery and as the window had it, and the recipe that carries the window's. */
public final class OutcomeFigures {
    /** Each holds the Na and the stages that pools were planned around, and their excursions so far. */
    private static final String POOL = "pool";

    private static final String NB_POOLS = "nb_pools";

    private OutcomeFigures() {}

    static Figure printed(Subject subject, RecipeReader view) {
        KnownModes modes = subject.modes();
        Origin origin =
                Origin.of(modes, Origin.startingMode(modes, subject.scenario().start()));
        Tuning tuning = subject.scenario().prepared(subject.tuning(), subject.progress());
        Plan plan = Plan.around(tuning, OptionalInt.empty());
        double budget = 3.0 * Pools.budget(subject.model());
        subject.model().expect("Counting outcomes", budget);
        Pool pool = Pools.fill(
                Pools.empty(origin, plan), true, grown -> subject.progress().reach(grown.work() / budget));
        List<Pool> alongNb = plan.parameter().isEmpty()
                ? List.of()
                : Pools.fill(
                        Pools.alongNb(origin, plan),
                        true,
                        grown -> subject.progress().reach(1 / 3.0 + Pools.work(grown) / budget));
        return ByEye.of(
                        pool,
                        alongNb,
                        tuning,
                        plan.parameter().orElse(subject.model().featured().get(0)),
                        List.of(),
                        tuning.rule().isExact() ? "" : Shares.NOT_NAIVE)
                .forPage();
    }

    /** A pinned setting is not in the scenario, so the recipe holds its numbers. */
    public static Recipe recipe(Pool pool, List<Pool> alongNb, int variable, List<Headline.Pinned> pinned) {
        Recipe recipe = NamedPlot.OUTCOMES
                .inWindow()
                .with(Viewpoint.MODE, pool.origin().letter())
                .with(Viewpoint.PARAMETER, variable)
                .with(POOL, numbers(pool));
        if (!alongNb.isEmpty()) recipe = recipe.with(NB_POOLS, numbers(alongNb.get(0)));
        for (int k = 0; k < pinned.size(); k++) {
            String prefix = RecipeReader.ROW + k + ".";
            recipe = recipe.with(prefix + "name", pinned.get(k).label());
            Optional<Shares> shares = pinned.get(k).shares();
            if (shares.isPresent()) recipe = recipe.with(prefix + "shares", numbers(shares.get()));
        }
        return recipe;
    }

    private static List<Double> numbers(Pool pool) {
        Tuning around = pool.plan().tuning();
        return List.of(pool.plan().na(around), (double) around.stages(), (double) pool.excursions());
    }

    private static List<Double> numbers(Shares shares) {
        return Stream.concat(
                        Stream.concat(shares.parts().stream(), Stream.of(shares.changed()))
                                .flatMap(share -> Stream.of(share.value(), share.error())),
                        Stream.of(shares.cost(), (double) shares.excursions()))
                .toList();
    }

    private static Shares shares(RecipeReader view, String key) {
        int parts = Outcome.ALL.size();
        double[] numbers = view.numbers(key, 2 * parts + 4);
        if (!Arrays.stream(numbers, 0, 2 * parts + 2).allMatch(new Range(0, 1.001)::contains)
                || !Double.isFinite(numbers[2 * parts + 2]))
            throw view.reader().error(key, "must be shares from 0 to 1, and then two counts");
        List<Estimate> all = IntStream.rangeClosed(0, parts)
                .mapToObj(k -> new Estimate(numbers[2 * k], numbers[2 * k + 1]))
                .toList();
        return new Shares(all.subList(0, parts), all.get(parts), numbers[2 * parts + 2], (int) numbers[2 * parts + 3]);
    }

    static Figure redrawn(Subject subject, RecipeReader view) {
        KnownModes modes = subject.modes();
        Origin origin = Origin.of(modes, Origin.modeNamed(modes, Viewpoint.MODE, view.text(Viewpoint.MODE)));
        Tuning tuning = subject.scenario().prepared(subject.tuning(), subject.progress());
        Pool pool = again(subject, view, POOL, tuning, plan -> List.of(Pools.empty(origin, plan)))
                .get(0);
        List<Pool> alongNb = view.has(NB_POOLS) && pool.plan().parameter().isPresent()
                ? again(subject, view, NB_POOLS, tuning, plan -> Pools.alongNb(origin, plan))
                : List.of();
        List<Headline.Pinned> pinned = view.rowKeys().stream()
                .map(k -> RecipeReader.ROW + k + ".")
                .map(prefix -> new Headline.Pinned(
                        view.text(prefix + "name"),
                        Optional.of(prefix + "shares").filter(view::has).map(key -> shares(view, key))))
                .toList();
        return ByEye.of(pool, alongNb, tuning, view.parameter(subject), pinned, "");
    }

    private static List<Pool> again(
            Subject subject, RecipeReader view, String key, Tuning tuning, Function<Plan, List<Pool>> empty) {
        double[] numbers = view.numbers(key, 3);
        OptionalInt parameter = OptionalInt.of(view.parameter(subject));
        Plan plan = Plan.around(tuning, parameter);
        if (plan.parameter().isPresent()) {
            Settings around =
                    Settings.of(plan.key(subject.model(), "na"), numbers[0]).with(Tuning.STAGES, (long) numbers[1]);
            Plan earlier = Plan.around(tuning.with(around, subject.model()), parameter);
            // An option may have changed the tuning since.
            if (earlier.serves(tuning, subject.model())) plan = earlier;
        }
        List<Pool> pools = empty.apply(plan);
        return MeasuredFigures.<List<Pool>>stoppedAt(
                subject,
                (long) numbers[2],
                grown -> grown.get(0).excursions(),
                publish -> Pools.fill(pools, true, publish));
    }
}
