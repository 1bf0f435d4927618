package org.drexplorer.ui.problem;

import org.drexplorer.study.Scenario;
import org.drexplorer.ui.control.FormDialog;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.view.Shared;
import org.drexplorer.ui.view.Views;

/** Opens the formula editor, and starts a run on the result. */
@Shared
public final class FormulaDialog {
    private final CurrentRun currentRun;
    private final Views views;
    private final FormDialog formDialog;

    FormulaDialog(CurrentRun currentRun, Views views, FormDialog formDialog) {
        this.currentRun = currentRun;
        this.views = views;
        this.formDialog = formDialog;
    }

    /** Edits a scenario whose target is a formula. */
    public void show(Scenario scenario) {
        Views.Loaded<FormulaController> loaded = views.load("formula", FormulaController.class);
        loaded.controller().begin(scenario);
        formDialog.show(
                "Formula",
                loaded.root(),
                "Apply and restart",
                loaded.controller()::read,
                next -> currentRun.askAndOpen(next, null));
    }
}
