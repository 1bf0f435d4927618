package org.drexplorer.ui.tune;

import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.TabPane;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.io.Lesson;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.control.SliderEntry;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;

/** The Tune tab: the tuner, the payoff map, and the paper's losses and recipe. */
final class TuneController implements View {

    private final Session session;
    private final LossMaps losses;

    @FXML
    private TabPane pages;

    @FXML
    private Button undo;

    @FXML
    private TunerController tunerPageController;

    @FXML
    private PayoffController payoffPageController;

    @FXML
    private RecipeController recipePageController;

    TuneController(Session session) {
        this.session = session;
        losses = new LossMaps(session);
    }

    @FXML
    void initialize() {
        payoffPageController.connect(losses);
        recipePageController.connect(losses);
        undo.disableProperty().bind(session.retunes().nothingToUndo());
    }

    private View page() {
        return pageViews().get(pages.getSelectionModel().getSelectedIndex());
    }

    private List<View> pageViews() {
        return List.of(tunerPageController, payoffPageController, recipePageController);
    }

    /** Why a view of the 3-Gaussian has nothing to show. */
    static String noTriple(Session session) {
        return "This needs a 3-Gaussian jump"
                + (session.tuning().rule().learns()
                        ? ", and the learned mixture makes no jumps. Choose another method"
                        : ". Give a parameter one")
                + " in the proposal panel.";
    }

    /** Sets Na and Nb of the parameter that is being tuned, from a handle on a map. */
    static void dragWeights(Session session, double na, double nb) {
        session.tunedParameter()
                .ifPresent(i -> session.retune(JumpKeys.weights(
                        session.model().variables().get(i).name(),
                        SliderEntry.roundWeight(na),
                        SliderEntry.roundWeight(nb))));
    }

    static Settings draggedStages(double stages) {
        return Settings.of(
                Tuning.STAGES, (long) new Range(1, Tuning.MAX_STAGES).clamp(Numbers.round(Math.rint(stages), 2)));
    }

    @FXML
    void undo() {
        session.retunes().undo();
    }

    @Override
    public void prepare(Lesson.Action action) {
        pages.getSelectionModel()
                .select(pageViews()
                        .indexOf(
                                RecipeController.ACTIONS.contains(action)
                                        ? recipePageController
                                        : payoffPageController));
        page().prepare(action);
    }

    @Override
    public void act(Lesson.Action action) {
        prepare(action);
        page().act(action);
    }

    @Override
    public void refresh(Snapshot run) {
        page().refresh(run);
    }
}
