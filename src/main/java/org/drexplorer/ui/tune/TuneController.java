package org.drexplorer.ui.tune;

import java.util.List;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.drexplorer.io.Lesson;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.method.ExcursionRule;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.view.View;

/** The Tune tab: tuning by eye, and as second opinions the tuner, the payoff map, and the paper's losses and recipe. */
final class TuneController implements View {

    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;

    @FXML
    private TabPane pages;

    @FXML
    private Button undo;

    @FXML
    private Tab recipeTab;

    @FXML
    private ByEyeController byEyePageController;

    @FXML
    private TunerController tunerPageController;

    @FXML
    private PayoffController payoffPageController;

    @FXML
    private RecipeController recipePageController;

    TuneController(CurrentRun currentRun, ProposalModel proposalModel) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
    }

    @FXML
    void initialize() {
        undo.disableProperty().bind(proposalModel.nothingToUndo());
        currentRun.tuningProperty().addListener((property, before, now) -> {
            if (before.method() != now.method()) offerRecipe(now.rule().uses("nb"));
        });
        offerRecipe(currentRun.tuning().rule().uses("nb"));
    }

    /** The paper's losses are those of its own later stages. */
    private void offerRecipe(boolean offered) {
        if (!offered) pages.getTabs().remove(recipeTab);
        else if (!pages.getTabs().contains(recipeTab)) pages.getTabs().add(recipeTab);
    }

    /** All but those of a setting that the method does not use, unless that would leave the payoff page no plot. The empty name stands for the plots that have none. */
    @Override
    public List<String> usualPlots() {
        ExcursionRule rule = currentRun.tuning().rule();
        return Stream.concat(Stream.of(""), Lesson.Tab.TUNE.plots().stream())
                .filter(plot -> !plot.equals("payoff") || rule.uses("na") || rule.learns())
                .filter(plot -> !plot.equals("stages") || rule.uses(Tuning.STAGES))
                .toList();
    }

    private View page() {
        return pageViews().get(pages.getSelectionModel().getSelectedIndex());
    }

    private List<View> pageViews() {
        return List.of(byEyePageController, tunerPageController, payoffPageController, recipePageController);
    }

    @FXML
    void undo() {
        proposalModel.undo();
    }

    /** A lesson's plots have chosen a page already. An action that belongs to another page overrules them. */
    @Override
    public void prepare(Lesson.Action action) {
        if (RecipeController.ACTIONS.contains(action)) {
            offerRecipe(true);
            pages.getSelectionModel().select(recipeTab);
        } else if (action == Lesson.Action.PAYOFF_LATER) {
            pages.getSelectionModel().select(pageViews().indexOf(payoffPageController));
        }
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
