package org.drexplorer.ui.proposal;

import java.util.List;
import java.util.function.Function;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.drexplorer.mcmc.Centre;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.view.Controls;

/** The variants of an excursion: its method and its centre rule. */
final class VariantsController {
    private final CurrentRun currentRun;
    private final ProposalModel proposalModel;
    private boolean showing;

    @FXML
    private Label centreName;

    @FXML
    private ComboBox<Tuning.Method> method;

    @FXML
    private ComboBox<Centre> centre;

    @FXML
    private CheckBox carry;

    VariantsController(CurrentRun currentRun, ProposalModel proposalModel) {
        this.currentRun = currentRun;
        this.proposalModel = proposalModel;
    }

    @FXML
    void initialize() {
        bind(
                method,
                Tuning.METHOD,
                Tuning.Method.values(),
                choice -> choice.rule().label());
        bind(centre, Tuning.CENTRE, Centre.values(), choice -> switch (choice) {
            case MEAN -> "mean (Eq. 16)";
            case FIRST -> "first landing point";
            case LAST -> "last point";
            case BEST -> "best point so far";
        });

        carry.setOnAction(event -> proposalModel.retuneOrExplain(Settings.of(Tuning.CARRY, carry.isSelected())));
        currentRun.tuningProperty().addListener((property, before, now) -> refresh());
        refresh();
    }

    private <E extends Enum<E>> void bind(ComboBox<E> box, String key, E[] choices, Function<E, String> label) {
        Controls.list(box, List.of(choices), label);
        box.setOnAction(event -> {
            if (!showing) proposalModel.retuneOrExplain(Settings.of(key, SettingsReader.wordFor(box.getValue())));
        });
    }

    /** A method that is still learning the modes stays chosen, until it takes over or is cancelled. */
    void refresh() {
        Tuning tuning = currentRun.tuning();
        showing = true;
        method.setValue(proposalModel.awaited().orElse(tuning).method());
        centre.setValue(tuning.centre());
        showing = false;
        carry.setSelected(tuning.carry().isPresent());
        Controls.show(
                carry, currentRun.model().carry().isPresent() && tuning.rule().uses(Tuning.CARRY));
        Controls.show(centre, tuning.rule().uses(Tuning.CENTRE));
        Controls.show(centreName, centre.isVisible());
    }
}
