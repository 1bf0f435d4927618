package org.drexplorer.ui.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.drexplorer.io.Lesson;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.lesson.Experiment;
import org.drexplorer.ui.model.ConsentDialog;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.InputFiles;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.view.Shared;
import org.jspecify.annotations.Nullable;

/** The open lesson, and the commands that move through it. Each page sets up the run that it is about. */
@Shared
public final class LessonModel {
    private final CurrentRun currentRun;
    private final InputFiles inputFiles;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final ReadOnlyObjectWrapper<@Nullable LessonState> state = new ReadOnlyObjectWrapper<>();
    /** The index of the answer that is ticked on the present page; −1 for none. */
    private int ticked = -1;

    /** What was open before the first of the lessons. */
    private @Nullable Scenario earlier;

    LessonModel(CurrentRun currentRun, InputFiles inputFiles, Jobs jobs, Dialogs dialogs) {
        this.currentRun = currentRun;
        this.inputFiles = inputFiles;
        this.jobs = jobs;
        this.dialogs = dialogs;
        currentRun.onNewProblem(() -> {
            LessonState now = state.get();
            if (now != null && !now.isAbout(currentRun.scenario().get())) state.set(null);
        });
    }

    /** Null while no lesson is open. Every turn and every try of a page gives a new value. */
    ReadOnlyObjectProperty<@Nullable LessonState> state() {
        return state.getReadOnlyProperty();
    }

    /** Loads a lesson in the background, and begins it. */
    public void open(Supplier<Lesson> loader) {
        open(loader, List.of());
    }

    public void openFile(Path file) {
        open(() -> Lesson.read(file, new ConsentDialog(dialogs)), List.of(file));
    }

    private void open(Supplier<Lesson> loader, List<Path> files) {
        jobs.run("Opening the lesson", progress -> loader.get(), loaded -> {
            inputFiles.readFrom(loaded.scenario(), files);
            // A lesson's own runs are made to be thrown away.
            if (state.get() != null) begin(loaded);
            else currentRun.unsaved().confirmDiscard(() -> begin(loaded));
        });
    }

    public void begin(Lesson lesson) {
        begin(new LessonState(lesson));
    }

    private void begin(LessonState first) {
        if (state.get() == null) earlier = currentRun.restartScenario();
        currentRun.open(first.lesson.scenario(), null);
        enter(first);
    }

    /** The number of the open lesson, from 1, if it is a built-in one. */
    public OptionalInt openNumber() {
        LessonState now = state.get();
        return IntStream.rangeClosed(1, Lesson.BUILT_IN.size())
                .filter(number -> now != null
                        && Lesson.titleOf(Lesson.BUILT_IN.get(number - 1)).equals(now.lesson.title()))
                .findFirst();
    }

    Optional<Lesson.Page> page() {
        return Optional.ofNullable(state.get()).flatMap(LessonState::page);
    }

    boolean isTried() {
        LessonState now = state.get();
        return now != null && now.isTried();
    }

    void tick(int choice) {
        ticked = choice;
    }

    /** Records the ticked answer as the prediction, and starts the page's run. */
    void tryPage() {
        LessonState now = state.get();
        Lesson.Page page = page().orElse(null);
        if (now == null || page == null) return;
        // A method that has to learn its mixture first does so on the sampler's thread.
        currentRun.restart(
                now.lesson.scenarioOf(page).withSeed(currentRun.scenario().get().seed()));
        currentRun.speed().set(page.speed());
        currentRun.sampler().setRunning(true);
        state.set(now.triedWith(ticked));
    }

    /** For a presenter's clicker: tries the page if it has not been tried, and otherwise turns it. */
    public void advance() {
        if (!isTried() && page().filter(page -> !page.button().isEmpty()).isPresent()) tryPage();
        else next();
    }

    public void back() {
        turnBy(-1);
    }

    void next() {
        turnBy(1);
    }

    /** Keeps the lesson's setting if excursions can work with it, and otherwise goes back to what was open before. */
    public void close() {
        boolean wasOpen = state.get() != null;
        state.set(null);
        Tuning left = currentRun.tuning();
        boolean works = left.probability() > 0
                && left.rule().isExact()
                && left.mostStages() > 1
                && left.jumps().stream()
                        .noneMatch(jump -> jump instanceof Jump.Triple triple && triple.na() == 0 && triple.nb() == 1);
        if (wasOpen && !works && earlier != null) currentRun.open(earlier, null);
    }

    /** The number of the built-in lesson so many places from the open one, if there is one. */
    OptionalInt neighbour(int places) {
        return openNumber().stream()
                .map(number -> number + places)
                .filter(number -> number >= 1 && number <= Lesson.BUILT_IN.size())
                .findFirst();
    }

    /** Past either end of a built-in lesson, it goes on into the neighbouring one. */
    private void turnBy(int pages) {
        LessonState now = state.get();
        if (now == null) return;
        now.turnedTo(now.index() + pages)
                .ifPresentOrElse(
                        this::enter,
                        () -> neighbour(pages)
                                .ifPresent(number -> jobs.run(
                                        "Opening the lesson",
                                        progress -> new LessonState(Lesson.open(Integer.toString(number))),
                                        first -> {
                                            if (now.equals(state.get()))
                                                begin(
                                                        pages > 0
                                                                ? first
                                                                : first.turnedTo(first.pages() - 1)
                                                                        .orElseThrow());
                                        })));
    }

    private void enter(LessonState next) {
        ticked = next.predictions.of(next.index()).orElse(-1);
        // A chain that is already running would give the answer away.
        next.page()
                .filter(page -> !page.choices().isEmpty()
                        || page.setup().experiment().flatMap(Experiment::before).isPresent())
                .ifPresent(page -> currentRun.restartPaused(next.scenarioBefore(page)
                        .withSeed(currentRun.scenario().get().seed())));
        state.set(next);
    }
}
