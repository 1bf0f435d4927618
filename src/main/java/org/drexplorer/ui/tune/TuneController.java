package org.drexplorer.ui.tune;

import java.util.List;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.io.Lesson;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.method.ExcursionRule;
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
    private Tab recipeTab;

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
        session.retunes().tuning().addListener((property, before, now) -> {
            if (before.method() != now.method()) offerRecipe(now.rule().uses("nb"));
        });
        offerRecipe(session.tuning().rule().uses("nb"));
    }

    /** The paper's losses are those of its own later stages. */
    private void offerRecipe(boolean offered) {
        if (!offered) pages.getTabs().remove(recipeTab);
        else if (!pages.getTabs().contains(recipeTab)) pages.getTabs().add(recipeTab);
    }

    /** All but those of a setting that the method does not use. The empty name stands for the plots that have none. */
    @Override
    public List<String> usualPlots() {
        ExcursionRule rule = session.tuning().rule();
        return Stream.concat(Stream.of(""), Lesson.Tab.TUNE.plots().stream())
                .filter(plot -> !plot.equals("payoff") || rule.uses("na"))
                .filter(plot -> !plot.equals("stages") || rule.uses(Tuning.STAGES))
                .toList();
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
                .ifPresent(i ->
                        session.retune(weights(session, i, SliderEntry.roundWeight(na), SliderEntry.roundWeight(nb))));
    }

    /** Nb is left alone if the method has no use for it. */
    static Settings weights(Session session, int parameter, double na, double nb) {
        String name = session.model().variables().get(parameter).name();
        return session.tuning().rule().uses("nb")
                ? JumpKeys.weights(name, na, nb)
                : Settings.of(JumpKeys.key(name, "na"), na);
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
        if (RecipeController.ACTIONS.contains(action)) offerRecipe(true);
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
