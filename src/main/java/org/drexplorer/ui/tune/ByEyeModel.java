package org.drexplorer.ui.tune;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.drexplorer.common.Activity;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.internal.OutcomeFigures;
import org.drexplorer.figure.tuning.internal.ByEye;
import org.drexplorer.figure.tuning.internal.Headline;
import org.drexplorer.figure.tuning.internal.OverModes;
import org.drexplorer.figure.tuning.internal.Strips;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.method.ExcursionRule;
import org.drexplorer.study.payoff.internal.Cure;
import org.drexplorer.study.payoff.internal.Example;
import org.drexplorer.study.payoff.internal.Origin;
import org.drexplorer.study.payoff.internal.Plan;
import org.drexplorer.study.payoff.internal.Pool;
import org.drexplorer.study.payoff.internal.Pools;
import org.drexplorer.study.payoff.internal.Shares;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Variable;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Measurement;
import org.drexplorer.ui.model.OutcomeModel;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.model.Uncompared;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.plot.PlotContent;
import org.drexplorer.ui.view.Shared;

/** What the page "By eye" shows. Its measurements take turns: the bar and then the strip of Nb roughly, then the trials for advice, and then the first two in full. */
@Shared
final class ByEyeModel {
    /** One frame of the page. */
    record Shown(ByEye picture, Recipe recipe) implements PlotContent {
        @Override
        public Figure figure() {
            return picture;
        }

        @Override
        public Optional<String> text() {
            return Optional.of(picture.headline().text());
        }
    }

    private record AlongNb(Plan plan, boolean thorough, Uncompared<List<Pool>> from) implements Work<List<Pool>> {
        @Override
        public void run(Consumer<List<Pool>> publish) {
            Pools.fill(from.value(), thorough, publish);
        }
    }

    private record Decide(Pool pool, Tuning tuning, int variable) implements Work<Map.Entry<Decide, List<Example>>> {
        @Override
        public void run(Consumer<Map.Entry<Decide, List<Example>>> publish) {
            publish.accept(Map.entry(this, pool.examples(tuning, variable)));
        }
    }

    /** How far the trials of one setting have come, from 0 to 1, and what they found. */
    private record Verdict(Try of, double done, Optional<Cure> cure) {
        boolean isFinal() {
            return done == 1;
        }
    }

    private record Try(
            Origin origin, Map<String, Settings.Entry> settings, OptionalInt parameter, Uncompared<Tuning> tuning)
            implements Work<Verdict> {
        @Override
        public void run(Consumer<Verdict> publish) {
            publish.accept(new Verdict(
                    this,
                    1,
                    Cure.find(
                            origin,
                            tuning.value(),
                            parameter,
                            done -> publish.accept(new Verdict(this, done, Optional.empty())))));
        }
    }

    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;
    private final OutcomeModel outcomes;
    private final Pins pins;
    private final Measurement<List<Pool>> nbPools;
    private final Measurement<Map.Entry<Decide, List<Example>>> examples;
    private final Measurement<Verdict> trials;

    /** The pools of the strip of Nb that are being filled, as far as they have come. */
    private List<Pool> alongNb = List.of();

    private boolean advised;

    ByEyeModel(
            CurrentRun currentRun,
            ProposalModel proposalModel,
            OutcomeModel outcomes,
            Pins pins,
            BackgroundWork background) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
        this.outcomes = outcomes;
        this.pins = pins;
        nbPools = background.measurement(Activity.PAYOFF);
        examples = background.measurement(Activity.PAYOFF);
        trials = background.measurement(Activity.PAYOFF);
        currentRun.onNewProblem(() -> alongNb = List.of());
    }

    /** None until the first excursions are drawn. */
    Optional<Shown> shown() {
        outcomes.setWatched(true);
        outcomes.setThorough(advised);
        return outcomes.measured().map(this::shown);
    }

    private Shown shown(OutcomeModel.Measured now) {
        Tuning tuning = currentRun.tuning();
        Pool pool = now.pool();
        Origin origin = pool.origin();
        int variable = proposalModel.parameter().get();
        boolean weighted = outcomes.weighted().isPresent()
                && outcomes.weighted().equals(pool.plan().parameter());
        List<Pool> byNb = weighted ? alongNb(now, tuning) : List.of();
        boolean nbCurrent = !byNb.isEmpty() && servesButForNb(byNb.get(0), pool, tuning);
        Try trial = new Try(origin, Plan.ofExcursion(tuning), outcomes.weighted(), new Uncompared<>(tuning));
        boolean due = weighted && isSettled(now) && nbCurrent && Pools.areFull(byNb, false);
        if (!due) trials.cancel();
        Optional<Verdict> verdict = (due ? trials.of(trial) : trials.newest())
                .filter(tried -> now.current() && tried.of().equals(trial));
        advised = !weighted || verdict.filter(Verdict::isFinal).isPresent();
        Decide decide = new Decide(pool, tuning, variable);
        Optional<Map.Entry<Decide, List<Example>>> decided = (now.current() ? examples.of(decide) : examples.newest())
                .filter(made -> made.getKey().variable() == variable
                        && made.getKey().pool().origin().equals(origin));
        List<Headline.Pinned> pinned = pins.rows(origin);
        ByEye picture = new ByEye(
                new Headline(origin.letter(), now.shares(), now.current(), pinned, advice(now, verdict)),
                new OverModes(origin, tuning, variable),
                decided.map(Map.Entry::getValue).orElse(List.of()),
                weighted ? Optional.of(new Strips(tuning, pool, now.current(), byNb, nbCurrent)) : Optional.empty(),
                verdict.flatMap(Verdict::cure).map(Cure::change));
        boolean whole = now.current()
                && (nbCurrent || byNb.isEmpty())
                && decided.filter(made -> made.getKey().equals(decide)).isPresent();
        return new Shown(picture, whole ? OutcomeFigures.recipe(pool, byNb, variable, pinned) : Recipe.NONE);
    }

    private boolean isSettled(OutcomeModel.Measured now) {
        return now.current() && !proposalModel.isDragging() && Pools.areFull(List.of(now.pool()), false);
    }

    private List<Pool> alongNb(OutcomeModel.Measured now, Tuning tuning) {
        if (!alongNb.isEmpty() && !servesButForNb(alongNb.get(0), now.pool(), tuning)) alongNb = List.of();
        if (!isSettled(now)) {
            nbPools.cancel();
            return nbPools.newest().orElse(List.of());
        }
        if (alongNb.isEmpty())
            alongNb = Pools.alongNb(now.pool().origin(), now.pool().plan());
        Plan plan = alongNb.get(0).plan();
        List<Pool> newest = nbPools.of(new AlongNb(plan, advised, new Uncompared<>(alongNb)))
                .orElse(List.of());
        if (!newest.isEmpty() && newest.get(0).plan().equals(plan)) alongNb = newest;
        return newest;
    }

    private boolean servesButForNb(Pool pool, Pool main, Tuning tuning) {
        return pool.origin().equals(main.origin())
                && pool.plan().parameter().equals(outcomes.weighted())
                && pool.plan().servesButFor(tuning, currentRun.model(), "nb");
    }

    private String advice(OutcomeModel.Measured now, Optional<Verdict> verdict) {
        ExcursionRule rule = currentRun.tuning().rule();
        if (!rule.uses("nb"))
            return "The method “" + rule.label() + "” has no " + (rule.uses("na") ? "" : "Na or ")
                    + "Nb to tune. The paper's method has both.";
        if (outcomes.weighted().isEmpty())
            return "No parameter has a 3-Gaussian jump, so there is no Na or Nb to tune.";
        if (!now.current()) return "Measuring this setting…";
        String words = verdict.filter(Verdict::isFinal)
                .map(found -> found.cure()
                        .map(this::advice)
                        .orElseGet(() -> Cure.none(
                                now.pool().origin(), outcomes.weighted().getAsInt(), now.shares())))
                .orElseGet(() -> trials.placeholder("Looking for a change that helps… "
                        + Math.round(100 * verdict.map(Verdict::done).orElse(0.0)) + "%"));
        return (rule.isExact() ? "" : Shares.NOT_NAIVE + " ") + words;
    }

    private String advice(Cure cure) {
        String owner = cure.change().key().split("\\.", -1)[1];
        boolean hidden = !cure.change().key().equals(Tuning.STAGES)
                && !owner.equals(currentRun
                        .model()
                        .jumping()
                        .get(proposalModel.parameter().get())
                        .name());
        return cure.text() + (hidden ? " For its handle, look along " + owner + "." : "");
    }

    /** The paper's method, with a 3-Gaussian aimed at another mode if the tuning has none. */
    Tuning papers(Origin origin) {
        Tuning tuning = currentRun.tuning().with(Tuning.Method.PAPER.setting(), currentRun.model());
        if (tuning.tripleIndex().isPresent()) return tuning;
        int variable = IntStream.concat(
                        IntStream.of(proposalModel.parameter().get()),
                        IntStream.range(0, tuning.jumps().size()))
                .filter(i -> origin.aims(i).length > 0)
                .findFirst()
                .orElse(proposalModel.parameter().get());
        Variable moved = currentRun.model().jumping().get(variable);
        double mu = Numbers.round(
                Math.abs(Arrays.stream(origin.aims(variable)).findFirst().orElse(5 * moved.step())), 3);
        double width =
                Numbers.round(Math.max(mu / 100, 1.5 * origin.modes().named().width(origin.mode(), variable)), 2);
        return tuning.with(
                JumpKeys.of(moved.name(), new Jump.Triple(width, width, mu, 0.15, 0.95)), currentRun.model());
    }

    void stop() {
        outcomes.setWatched(false);
        nbPools.cancel();
        examples.cancel();
        trials.cancel();
        pins.cancel();
    }
}
