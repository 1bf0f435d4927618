package org.drexplorer.ui.explore;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.drexplorer.common.Activity;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.chain.ModeMarks;
import org.drexplorer.figure.chain.Overlay;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.payoff.NamedModes;
import org.drexplorer.study.story.Caption;
import org.drexplorer.study.story.Moment;
import org.drexplorer.study.story.RecordedStep;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Measurement;
import org.drexplorer.ui.view.Shared;

/** What the Explore tab shows at one frame: the moment that all its views show, and the words for it. */
@Shared
final class ExploreModel {
    /** Up to this many steps a second, each small step is shown. */
    private static final double SLOW = 5;

    /** What takes time to work out of an excursion. */
    private record Prepared(
            RecordedExcursion recorded,
            WorkedTable table,
            Optional<NamedModes.Place> from,
            Optional<NamedModes.Place> to) {}

    /**
     * One frame.
     *
     * @param moment the excursion that is being played, or was last
     * @param point where the chain is at that moment, which the slices pass through
     * @param mode the letter of its mode, once the modes are known
     */
    record Shown(
            Optional<Moment> moment,
            Optional<WorkedTable> table,
            boolean playing,
            double[] point,
            Supplier<Overlay> overlay,
            String caption,
            Optional<String> mode,
            boolean smallStep) {
        /** What it takes to draw the target again as it is in this frame. */
        Recipe recipe() {
            Recipe recipe = Recipe.of("window-target")
                    .with(Viewpoint.THROUGH, Arrays.stream(point).boxed().toList());
            if (mode.isPresent()) recipe = recipe.with(Viewpoint.MODE, mode.get());
            if (smallStep) return recipe.with(Viewpoint.SMALL_STEP, true);
            return moment.isPresent() ? Viewpoint.at(recipe, moment.get()).with(Viewpoint.PLAYING, playing) : recipe;
        }
    }

    private final CurrentRun currentRun;
    private final Appearance appearance;
    private final Replay replay = new Replay();
    private final Measurement<NamedModes> modes;
    private final BackgroundValue<Prepared> prepared;
    private final BackgroundValue<NamedModes.Place> place;
    private Optional<NamedModes> named = Optional.empty();
    private List<?> namedFor = List.of();

    ExploreModel(CurrentRun currentRun, Appearance appearance, BackgroundWork background) {
        this.currentRun = currentRun;
        this.appearance = appearance;
        modes = background.measurement(Activity.MODES);
        prepared = background.perRun();
        place = background.perRun();
        currentRun.onNewRun(replay::clear);
    }

    /** None between a change of target and the next frame. */
    Optional<NamedModes> modes() {
        return named.filter(unused -> namedFor.equals(List.of(currentRun.model())));
    }

    Shown at(Snapshot run, double now) {
        Optional<NamedModes> known = modes.of(List.of(run.model()), publish -> {
                    // Naming a point's mode takes a climb, for which a slow target's caption cannot wait.
                    if (!run.model().isSlow()) publish.accept(NamedModes.of(run.scenario()));
                })
                .filter(found -> found.count() > 0);
        named = known;
        namedFor = List.of(run.model());
        Optional<Moment> moment = replay.at(run, now);
        Optional<Prepared> ready = moment.flatMap(shown -> prepare(shown.recorded(), known));
        Optional<WorkedTable> table = ready.map(Prepared::table);
        String caption = moment.map(
                        shown -> Caption.of(shown, ready.flatMap(Prepared::from), ready.flatMap(Prepared::to)))
                .orElseGet(() -> Caption.waiting(run.tuning()));
        if (moment.isPresent() && !replay.isOver(now)) {
            Moment shown = moment.get();
            return current(
                    moment,
                    table,
                    true,
                    run.model().newTarget(unused -> 0).wrap(shown.position().point()),
                    () -> Overlay.of(shown),
                    ready.flatMap(shown.hasMoved() ? Prepared::to : Prepared::from),
                    caption,
                    false);
        }
        double[] point = run.point();
        known.ifPresent(found -> place.follow(List.of(found, run.steps()), () -> found.locate(point)));
        Optional<RecordedStep> step = run.smallStep()
                .filter(unused -> !run.running() || currentRun.speed().get() <= SLOW);
        if (step.isPresent())
            return current(
                    moment,
                    table,
                    false,
                    point,
                    () -> Overlay.of(step.get()),
                    place.value(),
                    Caption.of(step.get()),
                    true);
        return current(
                moment,
                table,
                false,
                point,
                () -> moment.map(end -> Overlay.after(run, end)).orElseGet(() -> Overlay.ofChain(run)),
                place.value(),
                caption,
                false);
    }

    private Optional<Prepared> prepare(RecordedExcursion recorded, Optional<NamedModes> known) {
        Excursion excursion = recorded.excursion();

        prepared.request(List.of(recorded.step(), known), publish -> {
            Optional<NamedModes.Place> from =
                    known.map(found -> found.locate(excursion.origin().point()));
            publish.accept(new Prepared(
                    recorded,
                    new WorkedTable(excursion),
                    from,
                    excursion.accepted()
                            ? known.map(found -> found.locate(excursion.last().point()))
                            : from));
        });
        return prepared.value().filter(found -> found.recorded().step() == recorded.step());
    }

    private Shown current(
            Optional<Moment> moment,
            Optional<WorkedTable> table,
            boolean playing,
            double[] point,
            Supplier<Overlay> overlay,
            Optional<NamedModes.Place> where,
            String caption,
            boolean smallStep) {
        if (playing) place.clear();
        Optional<NamedModes> known = named;
        // A projector has no room for the line under the caption, and the picture shows the chain's mode.
        String prefix = appearance.presenting().get() && moment.isPresent() && !smallStep
                ? Replay.briefSelection(currentRun.snapshot().get()) + " "
                : known.flatMap(found -> where.map(at -> Caption.whereabouts(found, at) + " "))
                        .orElse("");
        String here = where.map(NamedModes.Place::name).orElse("");
        return new Shown(
                moment,
                table,
                playing,
                point,
                () -> overlay.get()
                        .under(projection -> known.map(found -> ModeMarks.names(projection, found, point, here))
                                .orElse(List.of())),
                prefix + caption,
                known.map(found -> here),
                smallStep);
    }
}
