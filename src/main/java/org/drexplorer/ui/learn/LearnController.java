package org.drexplorer.ui.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.fxml.FXML;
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
import org.drexplorer.io.Lesson;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.MovableModes;
import org.drexplorer.ui.control.Spotlight;
import org.drexplorer.ui.plot.PlotChoice;
import org.drexplorer.ui.proposal.KnobRows;
import org.drexplorer.ui.session.Asking;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;
import org.drexplorer.ui.session.Views;
import org.jspecify.annotations.Nullable;

/** The Learn panel: a page says what to watch, asks for a prediction, and then tries it on the live sampler. */
public final class LearnController {
    /** Brings a tab to the front with only the named plots, or with its usual ones for none, and returns its view. */
    @FunctionalInterface
    public interface TabChooser {
        View select(Lesson.Tab tab, List<String> plots);
    }
    /** With less room than this, in font sizes, the proposal panel gives way to the lesson. */
    private static final double ROOM_FOR_BOTH = 104;

    /** Steps a second. */
    private static final double SLOW = 10;

    private final Session session;
    private final ToggleGroup prediction = new ToggleGroup();
    private final Predictions predictions = new Predictions();
    private final Spotlight pointer = new Spotlight("lessonSpotlight");
    private TabChooser stage = (tab, plots) -> run -> {};
    private @Nullable KnobRows knobs;
    private @Nullable Lesson lesson;
    private int index;
    private boolean tried;

    @FXML
    private VBox panel;

    @FXML
    private ScrollPane scroll;

    @FXML
    private Label lessonTitle;

    @FXML
    private Label prose;

    @FXML
    private Label question;

    @FXML
    private VBox choices;

    @FXML
    private Button tryIt;

    @FXML
    private Label answer;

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
            if (lesson != null && !isAbout(lesson.scenario(), session.scenario().get())) close();
        });
        answer.heightProperty().addListener((property, before, now) -> {
            if (tried) scroll.setVvalue(1);
        });
    }

    /** A lesson goes on while its target's modes are reshaped. */
    private static boolean isAbout(Scenario taught, Scenario open) {
        return taught.problem().equals(open.problem())
                || (open.problem().given().has(MovableModes.CENTRES)
                        && taught.model().title().equals(open.model().title()));
    }

    /** Gives the panel its way to bring a tab to the front. */
    public void setStage(TabChooser selectTab) {
        stage = selectTab;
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
            if (lesson != null) begin(loaded);
            else session.unsaved().unlessRunIsKept(() -> begin(loaded));
        });
    }

    public void begin(Lesson loaded) {
        lesson = loaded;
        predictions.clear();
        session.open(loaded.scenario(), null);
        Views.show(panel, true);
        lessonTitle.setText(loaded.title());
        showPage(0);
    }

    /** The page on show; none for the predictions at the end. */
    private Optional<Lesson.Page> page() {
        return Optional.ofNullable(lesson)
                .filter(open -> index < open.pages().size())
                .map(open -> open.pages().get(index));
    }

    private void showPage(int wanted) {
        if (lesson == null) return;
        int pages = lesson.pages().size()
                + (lesson.pages().stream().anyMatch(page -> !page.choices().isEmpty()) ? 1 : 0);
        if (wanted < 0 || wanted >= pages) return;
        index = wanted;
        tried = false;
        prediction.getToggles().clear();
        choices.getChildren().clear();
        recap.getChildren().setAll(page().isPresent() ? List.of() : predictions.beside(lesson));
        prose.setText(page().map(Lesson.Page::text).orElse(""));
        Views.say(question, page().map(Lesson.Page::question).orElse("Your predictions"));
        page().ifPresent(this::ask);
        Views.show(tryIt, page().filter(page -> !page.button().isEmpty()).isPresent());
        Views.say(answer, "");
        scroll.setVvalue(0);
        pageNumber.setText((index + 1) + " of " + pages);
        back.setDisable(index == 0);
        next.setDisable(index == pages - 1);
        if (knobs != null) knobs.forget();
        arrange();
    }

    private void ask(Lesson.Page page) {
        stage.select(page.tab(), page.focus().plots()).prepare(page.action());
        // A page that goes slowly is about single steps, which must be seen before it is tried.
        if (page.speed() < SLOW) session.speed().set(page.speed());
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
        predictions
                .of(index)
                .ifPresent(choice ->
                        prediction.selectToggle(prediction.getToggles().get(choice)));
        choices.setDisable(predictions.of(index).isPresent());
    }

    /** On a projector, the explanation takes the place of the text and the choices. */
    private void arrange() {
        if (lesson == null) return;
        boolean presenting = session.look().presenting().get();
        boolean explaining = presenting && answer.isVisible();
        Views.show(prose, page().isPresent() && !explaining);
        Views.show(choices, !choices.getChildren().isEmpty() && !explaining);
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
                    .or(() -> PlotChoice.find(
                            ((TabPane) root.lookup("#tabs"))
                                    .getSelectionModel()
                                    .getSelectedItem()
                                    .getContent(),
                            name))
                    .ifPresent(node -> pointer.pointAt(root, node));
    }

    private void showKnobs() {
        if (knobs != null)
            knobs.showKeys(page().map(page -> page.focus().sliders()).orElse(List.of()));
        Views.show(lessonSliders, !lessonSliders.getChildren().isEmpty());
    }

    /** Takes the ring away, as when the user goes to another tab. */
    public void stopPointing() {
        pointer.remove();
    }

    @FXML
    void tryIt() {
        if (lesson == null || page().isEmpty()) return;
        Lesson.Page page = page().orElseThrow();
        Scenario taught = lesson.scenario();
        session.learning().prepare(page.tuning(), tuning -> {
            if (page().equals(Optional.of(page)))
                tryOut(page, taught.withSeed(session.scenario().get().seed()).tunedTo(tuning));
        });
    }

    private void tryOut(Lesson.Page page, Scenario scenario) {
        tried = true;
        session.restart(scenario);
        session.speed().set(page.speed());
        session.sampler().setRunning(true);
        stage.select(
                        page.action() == Lesson.Action.RESTART
                                ? page.tab()
                                : page.action().home(),
                        page.focus().plots())
                .act(page.action());
        int predicted = prediction.getToggles().indexOf(prediction.getSelectedToggle());
        predictions.keep(index, predicted);
        choices.setDisable(predicted >= 0);
        String verdict = page.choices().isEmpty()
                ? ""
                : predicted == page.answer()
                        ? "You predicted it. "
                        : "The answer: " + page.choices().get(page.answer()) + ". ";
        Views.say(answer, verdict + page.explanation());
        arrange();
    }

    /** For a presenter's clicker: tries the page if it has not been tried, and otherwise turns it. */
    public void advance() {
        if (tryIt.isVisible() && !tried) tryIt();
        else next();
    }

    @FXML
    public void back() {
        showPage(index - 1);
    }

    @FXML
    void next() {
        showPage(index + 1);
    }

    @FXML
    void close() {
        if (lesson != null)
            stage.select(
                    lesson.pages()
                            .get(Math.min(index, lesson.pages().size() - 1))
                            .tab(),
                    List.of());
        lesson = null;
        stopPointing();
        showKnobs();
        Views.show(panel, false);
        session.look().sliders().set(!session.look().presenting().get());
    }
}
