package org.drexplorer.ui.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.drexplorer.common.Once;
import org.drexplorer.io.Lesson;
import org.drexplorer.study.lesson.Experiment;
import org.drexplorer.study.lesson.Reading;
import org.drexplorer.ui.control.GlossaryText;
import org.drexplorer.ui.control.Spotlight;
import org.drexplorer.ui.plot.PlotChoice;
import org.drexplorer.ui.proposal.KnobRows;
import org.drexplorer.ui.session.Asking;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;
import org.drexplorer.ui.session.Views;
import org.jspecify.annotations.Nullable;

/** The Learn panel: a page asks for a prediction, changes one thing, and shows what was measured before and after. */
public final class LearnController {
    /** The middle of the window, as a lesson arranges it. */
    public interface Stage {
        /** Brings a tab to the front with only the named plots, or with its usual ones for none, and returns its view. */
        View select(Lesson.Tab tab, List<String> plots);

        /** Shows the tabs, the experiment's plot, or one above the other. */
        void show(boolean tabs, Optional<Node> result);
    }

    /** With less room than this, in font sizes, the proposal panel gives way to the lesson. */
    private static final double ROOM_FOR_BOTH = 104;

    private final Session session;
    private final ToggleGroup prediction = new ToggleGroup();
    private final Spotlight pointer = new Spotlight("lessonSpotlight");
    private final Once<ExperimentView> experiments;
    private @Nullable Stage stage;
    private @Nullable KnobRows knobs;
    private @Nullable LessonState state;

    @FXML
    private VBox panel;

    @FXML
    private ScrollPane scroll;

    @FXML
    private Label lessonTitle;

    @FXML
    private GlossaryText prose;

    @FXML
    private GlossaryText question;

    @FXML
    private VBox choices;

    @FXML
    private Button tryIt;

    @FXML
    private Label measured;

    @FXML
    private GlossaryText answer;

    @FXML
    private VBox lessonSliders;

    @FXML
    private VBox recap;

    @FXML
    private CheckBox showSliders;

    @FXML
    private Button back;

    @FXML
    private Label pageNumber;

    @FXML
    private Button next;

    LearnController(Session session) {
        this.session = session;
        experiments = new Once<>(() -> new ExperimentView(session));
    }

    @FXML
    void initialize() {
        Views.show(panel, false);
        showSliders.selectedProperty().bindBidirectional(session.look().sliders());
        prediction.selectedToggleProperty().addListener((property, before, now) -> tryIt.setDisable(false));
        knobs = new KnobRows(session, lessonSliders, true);
        session.retunes().tuning().addListener((property, before, now) -> showKnobs());
        session.look().presenting().addListener((property, before, now) -> Platform.runLater(this::arrange));
        session.onNewProblem(() -> {
            if (state != null && !state.isAbout(session.scenario().get())) close();
        });
        answer.heightProperty().addListener((property, before, now) -> {
            if (isTried()) scroll.setVvalue(1);
        });
    }

    public void setStage(Stage middle) {
        stage = middle;
    }

    private Stage stage() {
        return Objects.requireNonNull(stage);
    }

    /** Loads a lesson in the background, and begins it. */
    public void open(Supplier<Lesson> loader) {
        open(loader, List.of());
    }

    public void openFile(Path file) {
        open(() -> Lesson.read(file, new Asking(session)), List.of(file));
    }

    private void open(Supplier<Lesson> loader, List<Path> files) {
        session.jobs().run("Opening the lesson", progress -> loader.get(), loaded -> {
            session.readFrom(loaded.scenario(), files);
            // A lesson's own runs are made to be thrown away.
            if (state != null) begin(loaded);
            else session.unsaved().unlessRunIsKept(() -> begin(loaded));
        });
    }

    public void begin(Lesson loaded) {
        state = new LessonState(loaded);
        session.open(loaded.scenario(), null);
        Views.show(panel, true);
        lessonTitle.setText(loaded.title());
        showPage(0);
    }

    /** The number of the open lesson, from 1, if it is a built-in one. */
    public OptionalInt openNumber() {
        return IntStream.rangeClosed(1, Lesson.BUILT_IN.size())
                .filter(number -> state != null
                        && Lesson.titleOf(Lesson.BUILT_IN.get(number - 1)).equals(state.lesson.title()))
                .findFirst();
    }

    private Optional<Lesson.Page> page() {
        return Optional.ofNullable(state).flatMap(LessonState::page);
    }

    private boolean isTried() {
        return state != null && state.isTried();
    }

    private void showPage(int wanted) {
        LessonState now = state;
        if (now == null || !now.turnTo(wanted)) return;
        prediction.getToggles().clear();
        choices.getChildren().clear();
        recap.getChildren().setAll(page().isPresent() ? List.of() : now.predictions.beside(now.lesson));
        prose.setText(page().map(Lesson.Page::text).orElse(""));
        question.setText(page().map(Lesson.Page::question).orElse("Your predictions"));
        page().ifPresent(page -> ask(now, page));
        answer.setText("");
        Views.say(measured, "");
        scroll.setVvalue(0);
        pageNumber.setText((wanted + 1) + " of " + now.pages());
        back.setDisable(wanted == 0);
        next.setDisable(wanted == now.pages() - 1);
        if (knobs != null) knobs.forget();
        arrange();
    }

    private void ask(LessonState now, Lesson.Page page) {
        // A chain that is already running would give the answer away.
        if (!page.choices().isEmpty())
            session.restartPaused(
                    now.scenarioBefore(page).withSeed(session.scenario().get().seed()));
        experiments.get().clear();
        showPlots(now, page.tab()).prepare(page.action());
        for (String choice : page.choices()) {
            RadioButton button = new RadioButton(choice);
            button.setMnemonicParsing(false);
            button.setWrapText(true);
            button.setMinHeight(Region.USE_PREF_SIZE);
            button.setId("choice" + (choices.getChildren().size() + 1));
            button.setToggleGroup(prediction);
            choices.getChildren().add(button);
        }
        tryIt.setText(page.button());
        tryIt.setDisable(!page.choices().isEmpty());
        OptionalInt earlier = now.predictions.of(now.index());
        earlier.ifPresent(
                choice -> prediction.selectToggle(prediction.getToggles().get(choice)));
        choices.setDisable(earlier.isPresent());
    }

    private View showPlots(LessonState now, Lesson.Tab tab) {
        List<String> ofTab =
                now.plots().stream().filter(name -> !name.equals(Lesson.RESULT)).toList();
        boolean result = now.plots().contains(Lesson.RESULT);
        View view = stage().select(tab, ofTab);
        stage().show(
                        !result || !ofTab.isEmpty(),
                        result ? Optional.of(experiments.get().plot()) : Optional.empty());
        return view;
    }

    /** On a projector, the explanation takes the place of the text, the choices and the button. */
    private void arrange() {
        if (state == null) return;
        boolean presenting = session.look().presenting().get();
        boolean explaining = presenting && isTried();
        Views.show(prose, page().isPresent() && !explaining);
        Views.show(question, !question.getText().isEmpty());
        Views.show(choices, !choices.getChildren().isEmpty() && !explaining);
        Views.show(
                tryIt,
                !explaining && page().filter(page -> !page.button().isEmpty()).isPresent());
        Views.show(answer, isTried());
        Views.show(recap, page().isEmpty());
        page().ifPresent(page -> session.look()
                .sliders()
                .set(!presenting
                        && page.focus().isOpen()
                        && panel.getScene().getWidth()
                                > ROOM_FOR_BOTH * session.look().fontSize().get()));
        showKnobs();
        stopPointing();
        String name = page().map(page -> page.focus().pointAt()).orElse("");
        Pane root = (Pane) panel.getScene().getRoot();
        if (!name.isEmpty())
            Optional.ofNullable(knobs)
                    .flatMap(rows -> rows.slider(name))
                    .or(() -> PlotChoice.find(experiments.get().plot(), name))
                    .or(() -> PlotChoice.find(
                            ((TabPane) root.lookup("#tabs"))
                                    .getSelectionModel()
                                    .getSelectedItem()
                                    .getContent(),
                            name))
                    .ifPresent(node -> pointer.pointAt(root, node));
    }

    /** The sliders of an experiment come after it, since they would let a student try it before voting. */
    private void showKnobs() {
        if (knobs != null)
            knobs.showKeys(
                    page().filter(page -> isTried() || page.setup().experiment().isEmpty())
                            .map(page -> page.focus().sliders())
                            .orElse(List.of()));
        Views.show(lessonSliders, !lessonSliders.getChildren().isEmpty());
    }

    /** Takes the ring away, as when the user goes to another tab. */
    public void stopPointing() {
        pointer.remove();
    }

    /** Called on every frame. The explanation waits for the numbers that it quotes. */
    public void refresh() {
        LessonState now = state;
        Lesson.Page page = page().orElse(null);
        if (now == null || page == null) return;
        Optional<Experiment> experiment = page.setup().experiment();
        Optional<Experiment.Result> result =
                experiment.flatMap(own -> experiments.get().refresh(own, now.isTried()));
        if (!now.isTried()) return;
        answer.setText(
                experiment.isEmpty()
                        ? now.verdict(page) + page.explanation()
                        : result.map(found -> found.holds()
                                        ? now.verdict(page) + found.fill(page.explanation())
                                        : "This run does not bear out what the page claims ("
                                                + found.experiment().claim().text()
                                                + "). That can be chance: try another seed.")
                                .orElseGet(experiments.get()::excuse));
        Views.say(
                measured,
                result.filter(found -> !now.plots().contains(Lesson.RESULT) || !found.holds())
                        .map(LearnController::values)
                        .orElse(""));
    }

    private static String values(Experiment.Result result) {
        Experiment experiment = result.experiment();
        BiFunction<Experiment.Arm, Reading, String> line =
                (arm, reading) -> "\n" + (arm.label().isEmpty() ? "" : arm.label() + ": ")
                        + experiment.measure().text(reading.value());
        return experiment.measure().title()
                + experiment
                        .before()
                        .flatMap(arm -> result.before().map(reading -> line.apply(arm, reading)))
                        .orElse("")
                + line.apply(experiment.after(), result.after());
    }

    @FXML
    void tryIt() {
        LessonState now = state;
        Lesson.Page page = page().orElse(null);
        if (now == null || page == null) return;
        int predicted = prediction.getToggles().indexOf(prediction.getSelectedToggle());
        now.tryWith(predicted);
        choices.setDisable(predicted >= 0);
        // A method that has to learn its mixture first does so on the sampler's thread.
        session.restart(
                now.lesson.scenarioOf(page).withSeed(session.scenario().get().seed()));
        session.speed().set(page.speed());
        session.sampler().setRunning(true);
        showPlots(
                        now,
                        page.action() == Lesson.Action.RESTART
                                ? page.tab()
                                : page.action().home())
                .act(page.action());
        refresh();
        arrange();
    }

    /** For a presenter's clicker: tries the page if it has not been tried, and otherwise turns it. */
    public void advance() {
        if (tryIt.isVisible() && !isTried()) tryIt();
        else next();
    }

    @FXML
    public void back() {
        if (state != null) showPage(state.index() - 1);
    }

    @FXML
    void next() {
        if (state != null) showPage(state.index() + 1);
    }

    @FXML
    public void close() {
        if (state != null) {
            List<Lesson.Page> pages = state.lesson.pages();
            stage().select(pages.get(Math.min(state.index(), pages.size() - 1)).tab(), List.of());
            stage().show(true, Optional.empty());
            experiments.get().clear();
        }
        state = null;
        stopPointing();
        showKnobs();
        Views.show(panel, false);
        session.look().sliders().set(!session.look().presenting().get());
    }
}
