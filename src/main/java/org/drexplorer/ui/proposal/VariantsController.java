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
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.Views;

/** The variants of an excursion: its method and its centre rule. */
final class VariantsController {
    private final Session session;
    private boolean showing;

    @FXML
    private Label centreName;

    @FXML
    private ComboBox<Tuning.Method> method;

    @FXML
    private ComboBox<Centre> centre;

    @FXML
    private CheckBox carry;

    VariantsController(Session session) {
        this.session = session;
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

        carry.setOnAction(event -> session.retuneOrExplain(Settings.of(Tuning.CARRY, carry.isSelected())));
        session.retunes().tuning().addListener((property, before, now) -> refresh());
        refresh();
    }

    private <E extends Enum<E>> void bind(ComboBox<E> box, String key, E[] choices, Function<E, String> label) {
        Views.list(box, List.of(choices), label);
        box.setOnAction(event -> {
            if (!showing) session.retune(Settings.of(key, SettingsReader.wordFor(box.getValue())));
        });
    }

    /** A method that is still learning the modes stays chosen, until it takes over or is cancelled. */
    void refresh() {
        Tuning tuning = session.tuning();
        showing = true;
        method.setValue(session.learning().awaited().orElse(tuning).method());
        centre.setValue(tuning.centre());
        showing = false;
        carry.setSelected(tuning.carry().isPresent());
        Views.show(carry, session.model().carry().isPresent() && tuning.rule().uses(Tuning.CARRY));
        Views.show(centre, tuning.rule().uses(Tuning.CENTRE));
        Views.show(centreName, centre.isVisible());
    }
}
