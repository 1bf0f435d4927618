package org.drexplorer.ui.learn;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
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
import org.drexplorer.study.lesson.Measure;
import org.drexplorer.study.lesson.Reading;
import org.drexplorer.ui.control.GlossaryText;
import org.drexplorer.ui.control.Highlight;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.plot.PlotChoice;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.proposal.SliderRows;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.View;
import org.jspecify.annotations.Nullable;

/** The Learn panel: a page asks for a prediction, changes one thing, and shows what was measured before and after. */
public final class LearnController {
    /** The middle of the window, as a lesson arranges it. */
    public interface TabArea {
        /** Brings a tab to the front with only the named plots, or with its usual ones for none, and returns its view. */
        View select(Lesson.Tab tab, List<String> plots);

        /** Shows the tabs, the experiment's plot, or one above the other. */
        void show(boolean tabs, Optional<Node> result);
    }

    /** With less room than this, in font sizes, the proposal panel gives way to the lesson. */
    private static final double ROOM_FOR_BOTH = 104;

    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;
    private final LessonModel lessons;
    private final Appearance appearance;

    private final ToggleGroup prediction = new ToggleGroup();
    private final Highlight highlight = new Highlight("lessonHighlight");
    private final Once<ExperimentView> experiments;
    private @Nullable TabArea tabArea;
    private @Nullable SliderRows sliders;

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
    private Label onward;

    @FXML
    private CheckBox showSliders;

    @FXML
    private Button back;

    @FXML
    private Label pageNumber;

    @FXML
    private Button next;

    LearnController(
            CurrentRun currentRun,
            ProposalModel proposalModel,
            LessonModel lessons,
            Appearance appearance,
            BackgroundWork background,
            Plots plots) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
        this.lessons = lessons;
        this.appearance = appearance;

        experiments = new Once<>(() -> new ExperimentView(currentRun, background, plots));
    }

    @FXML
    void initialize() {
        Controls.show(panel, false);
        showSliders.selectedProperty().bindBidirectional(appearance.sliders());
        prediction.selectedToggleProperty().addListener((property, before, now) -> tryIt.setDisable(false));
        sliders = new SliderRows(currentRun, proposalModel, lessonSliders, true);
        currentRun.tuningProperty().addListener((property, before, now) -> showSliderRows());
        appearance.presenting().addListener((property, before, now) -> Platform.runLater(this::arrange));
        lessons.state().addListener((property, before, now) -> {
            if (now == null) hide(Objects.requireNonNull(before));
            else if (now.isTried()) showTried(now);
            else showPage(now);
        });
        answer.heightProperty().addListener((property, before, now) -> {
            if (lessons.isTried()) scroll.setVvalue(1);
        });
    }

    public void setTabArea(TabArea middle) {
        tabArea = middle;
    }

    private TabArea tabArea() {
        return Objects.requireNonNull(tabArea);
    }

    private void showPage(LessonState now) {
        Controls.show(panel, true);
        lessonTitle.setText(now.lesson.title());
        prediction.getToggles().clear();
        choices.getChildren().clear();
        recap.getChildren()
                .setAll(lessons.page().isPresent() ? List.of() : PredictionRecap.of(now.lesson, now.predictions));
        prose.setText(lessons.page().map(Lesson.Page::text).orElse(""));
        question.setText(lessons.page().map(Lesson.Page::question).orElse("Your predictions"));
        lessons.page().ifPresent(page -> ask(now, page));
        answer.setText("");
        Controls.showText(measured, "");
        scroll.setVvalue(0);
        pageNumber.setText((now.index() + 1) + " of " + now.pages());
        back.setDisable(now.index() == 0 && lessons.neighbour(-1).isEmpty());
        boolean last = now.index() == now.pages() - 1;
        OptionalInt following = lessons.neighbour(1);
        next.setDisable(last && following.isEmpty());
        Controls.showText(
                onward,
                last && following.isPresent()
                        ? "Next is lesson " + following.getAsInt() + ": "
                                + Lesson.titleOf(Lesson.BUILT_IN.get(following.getAsInt() - 1))
                        : "");
        if (sliders != null) sliders.forget();
        arrange();
    }

    private void ask(LessonState now, Lesson.Page page) {
        experiments.get().clear();
        showPlots(now, page.tab()).prepare(page.action());
        for (String choice : page.choices()) {
            RadioButton button = new RadioButton(choice);
            button.setMnemonicParsing(false);
            button.setWrapText(true);
            button.setMinHeight(Region.USE_PREF_SIZE);
            button.setId("choice" + (choices.getChildren().size() + 1));
            button.setToggleGroup(prediction);
            int index = choices.getChildren().size();
            button.selectedProperty().addListener((property, before, on) -> {
                if (on) lessons.tick(index);
            });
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
        // In the lesson format, the Tune tab's usual plots are those of the payoff.
        View view =
                tabArea().select(tab, tab == Lesson.Tab.TUNE && ofTab.isEmpty() ? List.of("payoff", "stages") : ofTab);
        tabArea()
                .show(
                        !result || !ofTab.isEmpty(),
                        result ? Optional.of(experiments.get().plot()) : Optional.empty());
        return view;
    }

    /** On a projector, the explanation takes the place of the text, the choices and the button. */
    private void arrange() {
        if (lessons.state().get() == null) return;
        boolean presenting = appearance.presenting().get();
        boolean explaining = presenting && lessons.isTried();
        Controls.show(prose, lessons.page().isPresent() && !explaining);
        Controls.show(question, !question.getText().isEmpty());
        Controls.show(choices, !choices.getChildren().isEmpty() && !explaining);
        Controls.show(
                tryIt,
                !explaining
                        && lessons.page()
                                .filter(page -> !page.button().isEmpty())
                                .isPresent());
        Controls.show(answer, lessons.isTried());
        Controls.show(recap, lessons.page().isEmpty());
        lessons.page()
                .ifPresent(page -> appearance
                        .sliders()
                        .set(!presenting
                                && page.focus().isOpen()
                                && panel.getScene().getWidth()
                                        > ROOM_FOR_BOTH * appearance.fontSize().get()));
        showSliderRows();
        removeHighlight();
        String name = lessons.page().map(page -> page.focus().pointAt()).orElse("");
        Pane root = (Pane) panel.getScene().getRoot();
        if (!name.isEmpty())
            Optional.ofNullable(sliders)
                    .flatMap(rows -> rows.slider(name))
                    .or(() -> PlotChoice.find(experiments.get().plot(), name))
                    .or(() -> PlotChoice.find(
                            ((TabPane) root.lookup("#tabs"))
                                    .getSelectionModel()
                                    .getSelectedItem()
                                    .getContent(),
                            name))
                    .ifPresent(node -> highlight.pointAt(root, node));
    }

    /** The sliders of an experiment come after it, since they would let a student try it before voting. */
    private void showSliderRows() {
        if (sliders != null)
            sliders.showKeys(lessons.page()
                    .filter(page -> lessons.isTried()
                            || page.setup().experiment().isEmpty()
                            || page.setup().goal().isPresent())
                    .map(page -> page.focus().sliders())
                    .orElse(List.of()));
        Controls.show(lessonSliders, !lessonSliders.getChildren().isEmpty());
    }

    /** Takes the highlight away, as when the user goes to another tab. */
    public void removeHighlight() {
        highlight.remove();
    }

    /** Called on every frame. The explanation waits for the numbers that it quotes. */
    public void refresh() {
        LessonState now = lessons.state().get();
        Lesson.Page page = lessons.page().orElse(null);
        if (now == null || page == null) return;
        Optional<Experiment> experiment = page.setup().experiment();
        Optional<Experiment.Result> result =
                experiment.flatMap(own -> experiments.get().refresh(page, own, now.isTried()));
        if (!now.isTried()) {
            page.setup()
                    .goal()
                    .ifPresent(goal -> showAttempt(experiment.orElseThrow().measure(), goal));
            return;
        }
        answer.setText(
                experiment.isEmpty()
                        ? now.verdict(page) + page.explanation()
                        : result.map(found -> found.holds()
                                        ? now.verdict(page) + found.fill(page.explanation())
                                        : "This run does not bear out what the page claims ("
                                                + found.experiment().claim().text()
                                                + "). That can be chance: try another seed.")
                                .orElseGet(experiments.get()::placeholder));
        Controls.showText(
                measured,
                result.filter(found -> !now.plots().contains(Lesson.RESULT) || !found.holds())
                        .map(LearnController::values)
                        .orElse(""));
    }

    private void showAttempt(Measure measure, double goal) {
        Controls.showText(
                measured,
                experiments
                        .get()
                        .attempt()
                        .map(reading -> (reading.value().value() >= goal ? "✓ Solved: " : "Not yet: ")
                                + measure.text(reading.value().value()))
                        .orElse("Measuring…"));
    }

    private static String values(Experiment.Result result) {
        Experiment experiment = result.experiment();
        BiFunction<Experiment.Arm, Reading, String> line =
                (arm, reading) -> "\n" + (arm.label().isEmpty() ? "" : arm.label() + ": ")
                        + experiment.measure().text(reading.value());
        return experiment.measure().title()
                + experiment
                        .before()
                        .flatMap(arm -> result.before()
                                .filter(reading ->
                                        !reading.value().equals(result.after().value()))
                                .map(reading -> line.apply(arm, reading)))
                        .orElse("")
                + line.apply(experiment.after(), result.after());
    }

    private void showTried(LessonState now) {
        Lesson.Page page = now.page().orElseThrow();
        choices.setDisable(now.predictions.of(now.index()).isPresent());
        showPlots(
                        now,
                        page.action() == Lesson.Action.RESTART
                                ? page.tab()
                                : page.action().home())
                .act(page.action());
        refresh();
        arrange();
    }

    private void hide(LessonState last) {
        List<Lesson.Page> pages = last.lesson.pages();
        tabArea().select(pages.get(Math.min(last.index(), pages.size() - 1)).tab(), List.of());
        tabArea().show(true, Optional.empty());
        experiments.get().clear();
        removeHighlight();
        showSliderRows();
        Controls.show(panel, false);
        appearance.sliders().set(!appearance.presenting().get());
    }

    @FXML
    void tryIt() {
        lessons.tryPage();
    }

    @FXML
    void back() {
        lessons.back();
    }

    @FXML
    void next() {
        lessons.next();
    }

    @FXML
    void close() {
        lessons.close();
    }
}
