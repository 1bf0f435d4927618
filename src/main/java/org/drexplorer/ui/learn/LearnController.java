package org.drexplorer.ui.learn;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.drexplorer.io.Lesson;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;
import org.drexplorer.ui.session.Views;
import org.jspecify.annotations.Nullable;

/** The Learn panel: a page says what to watch, asks for a prediction, and then tries it on the live sampler. */
public final class LearnController {
    /** Brings a tab to the front, and returns its view. */
    @FunctionalInterface
    public interface TabChooser {
        View select(Lesson.Tab tab);
    }
    /** With less room than this, in font sizes, the proposal panel gives way to the lesson. */
    private static final double ROOM_FOR_BOTH = 104;

    private final Session session;
    private final ToggleGroup prediction = new ToggleGroup();
    private TabChooser stage = tab -> run -> {};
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
        session.onNewProblem(() -> {
            if (lesson != null
                    && !lesson.scenario()
                            .problem()
                            .equals(session.scenario().get().problem())) close();
        });
        answer.heightProperty().addListener((property, before, now) -> {
            if (tried) scroll.setVvalue(1);
        });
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
        open(() -> Lesson.read(file), List.of(file));
    }

    private void open(Supplier<Lesson> loader, List<Path> files) {
        session.jobs().run("Opening the lesson", progress -> loader.get(), loaded -> {
            session.readFrom(loaded.scenario(), files);
            // A lesson's own runs are made to be thrown away.
            if (lesson != null) begin(loaded);
            else session.unlessRunIsKept(() -> begin(loaded));
        });
    }

    private void begin(Lesson loaded) {
        lesson = loaded;
        session.open(loaded.scenario(), null);
        Views.show(panel, true);
        session.look()
                .sliders()
                .set(panel.getScene().getWidth()
                        > ROOM_FOR_BOTH * session.look().fontSize().get());
        lessonTitle.setText(loaded.title());
        showPage(0);
    }

    private void showPage(int wanted) {
        if (lesson == null || wanted < 0 || wanted >= lesson.pages().size()) return;
        index = wanted;
        tried = false;
        Lesson.Page page = lesson.pages().get(index);
        stage.select(page.tab()).prepare(page.action());
        prose.setText(page.text());
        Views.say(question, page.question());
        prediction.getToggles().clear();
        choices.getChildren().clear();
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
        Views.show(tryIt, !page.button().isEmpty());
        Views.say(answer, "");
        scroll.setVvalue(0);
        pageNumber.setText((index + 1) + " of " + lesson.pages().size());
        back.setDisable(index == 0);
        next.setDisable(index == lesson.pages().size() - 1);
    }

    @FXML
    void tryIt() {
        if (lesson == null) return;
        Lesson.Page page = lesson.pages().get(index);
        tried = true;
        session.restart(
                lesson.scenario().withSeed(session.scenario().get().seed()).tunedTo(page.tuning()));
        session.speed().set(page.speed());
        session.sampler().setRunning(true);
        stage.select(
                        page.action() == Lesson.Action.RESTART
                                ? page.tab()
                                : page.action().home())
                .act(page.action());
        int predicted = prediction.getToggles().indexOf(prediction.getSelectedToggle());
        String verdict = page.choices().isEmpty()
                ? ""
                : predicted == page.answer()
                        ? "You predicted it. "
                        : "The answer: " + page.choices().get(page.answer()) + ". ";
        Views.say(answer, verdict + page.explanation());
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
        lesson = null;
        Views.show(panel, false);
        session.look().sliders().set(true);
    }
}
