package org.drexplorer.ui.explore;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.figure.chain.ModeMarks;
import org.drexplorer.figure.chain.Overlay;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.NamedModes;
import org.drexplorer.study.story.Caption;
import org.drexplorer.study.story.Moment;
import org.drexplorer.study.story.RecordedStep;
import org.drexplorer.targets.Model;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.model.BackgroundValue;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.ModeSearches;
import org.drexplorer.ui.model.Work;
import org.drexplorer.ui.view.Shared;
import org.jspecify.annotations.Nullable;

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

    private record Locate(NamedModes modes, Snapshot run) implements Work<NamedModes.Place> {
        @Override
        public void run(Consumer<NamedModes.Place> publish) {
            publish.accept(modes.locate(run.point()));
        }
    }

    private record Prepare(RecordedExcursion recorded, Optional<NamedModes> known) implements Work<Prepared> {
        @Override
        public void run(Consumer<Prepared> publish) {
            Excursion excursion = recorded.excursion();
            Optional<NamedModes.Place> from =
                    known.map(found -> found.locate(excursion.origin().point()));
            publish.accept(new Prepared(
                    recorded,
                    new WorkedTable(excursion),
                    from,
                    excursion.accepted()
                            ? known.map(found -> found.locate(excursion.last().point()))
                            : from));
        }
    }

    /**
     * One frame.
     *
     * @param moment the excursion that is being played, or was last
     * @param smallStep the last small step, where that is shown in place of the excursion
     * @param mode the letter of the mode that the chain is in, or empty
     */
    record Shown(
            Snapshot run,
            Optional<Moment> moment,
            Optional<WorkedTable> table,
            boolean playing,
            Optional<RecordedStep> smallStep,
            Optional<NamedModes> modes,
            String mode,
            String caption) {
        /** Where the chain is at that moment, which the slices pass through. */
        double[] point() {
            return playing
                    ? run.model()
                            .newTarget(unused -> 0)
                            .wrap(moment.orElseThrow().position().point())
                    : run.point();
        }

        Overlay overlay() {
            double[] point = point();
            return smallStep
                    .map(Overlay::of)
                    .or(() -> moment.map(shown -> playing ? Overlay.of(shown) : Overlay.after(run, shown)))
                    .orElseGet(() -> Overlay.ofChain(run))
                    .under(projection -> modes.map(found -> ModeMarks.names(projection, found, point, mode))
                            .orElse(List.of()));
        }

        /** What it takes to draw the target again as it is in this frame. */
        Recipe recipe() {
            Recipe recipe = NamedPlot.TARGET
                    .inWindow()
                    .with(Viewpoint.STEPS, run.steps())
                    .with(Viewpoint.THROUGH, Arrays.stream(point()).boxed().toList());
            if (modes.isPresent()) recipe = recipe.with(Viewpoint.MODE, mode);
            if (smallStep.isPresent()) return recipe.with(Viewpoint.SMALL_STEP, true);
            return moment.isPresent() ? Viewpoint.at(recipe, moment.get()).with(Viewpoint.PLAYING, playing) : recipe;
        }
    }

    private final CurrentRun currentRun;
    private final Appearance appearance;
    private final Replay replay = new Replay();
    private final ModeSearches searches;
    private final BackgroundValue<Prepared> prepared;
    private final BackgroundValue<NamedModes.Place> place;
    private Optional<NamedModes> named = Optional.empty();
    private @Nullable Model namedFor;
    private Optional<Prepared> played = Optional.empty();
    private long pauses;

    ExploreModel(CurrentRun currentRun, Appearance appearance, ModeSearches searches, BackgroundWork background) {
        this.currentRun = currentRun;
        this.appearance = appearance;
        this.searches = searches;
        prepared = background.perRun();
        place = background.perRun();
        currentRun.onNewRun(() -> {
            replay.clear();
            played = Optional.empty();
            pauses = currentRun.pauses();
        });
    }

    /** None between a change of target and the next frame. */
    Optional<NamedModes> modes() {
        return named.filter(unused -> currentRun.model().equals(namedFor));
    }

    Shown at(Snapshot run, double now) {
        // Naming a point's mode takes a climb, for which a slow target's caption cannot wait.
        Optional<NamedModes> known = run.model().isSlow()
                ? Optional.empty()
                : searches.modes().map(KnownModes::named).filter(found -> found.count() > 0);
        named = known;
        namedFor = run.model();
        if (pauses != currentRun.pauses()) replay.freeze(now);
        pauses = currentRun.pauses();
        Optional<Moment> moment = replay.at(run, now, any -> true, next -> prepare(next, known));
        // The modes can become known in the middle of a play.
        if (!replay.isWaiting()) moment.ifPresent(shown -> prepare(shown.recorded(), known));
        Optional<Prepared> ready = moment.flatMap(unused -> played);
        boolean playing = moment.isPresent() && !replay.isOver(now);
        if (playing) place.clear();
        else known.ifPresent(found -> place.follow(new Locate(found, run)));
        Optional<NamedModes.Place> where = playing
                ? ready.flatMap(moment.orElseThrow().hasMoved() ? Prepared::to : Prepared::from)
                : place.value();
        Optional<RecordedStep> step = run.smallStep()
                .filter(unused ->
                        !playing && (!run.running() || currentRun.speed().get() <= SLOW));
        String caption = step.map(Caption::of)
                .or(() -> moment.map(
                        shown -> Caption.of(shown, ready.flatMap(Prepared::from), ready.flatMap(Prepared::to))))
                .orElseGet(() -> Caption.waiting(run.tuning()));
        // A projector has no room for the line under the caption, and the picture shows the chain's mode.
        String prefix = appearance.presenting().get() && moment.isPresent() && step.isEmpty()
                ? Replay.briefSelection(run) + " "
                : known.flatMap(found -> where.map(at -> Caption.whereabouts(found, at) + " "))
                        .orElse("");
        return new Shown(
                run,
                moment,
                ready.map(Prepared::table),
                playing,
                step,
                known,
                where.map(NamedModes.Place::name).orElse(""),
                prefix + caption);
    }

    /** Returns whether it is ready, in which case it is the one being played from now on. */
    private boolean prepare(RecordedExcursion recorded, Optional<NamedModes> known) {
        prepared.request(new Prepare(recorded, known));
        Optional<Prepared> ready =
                prepared.value().filter(found -> found.recorded().step() == recorded.step());
        if (ready.isPresent()) played = ready;
        return ready.isPresent();
    }
}
