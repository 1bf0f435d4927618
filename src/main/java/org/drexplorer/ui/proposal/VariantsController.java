package org.drexplorer.ui.proposal;

import java.util.List;
import java.util.function.Function;
import javafx.fxml.FXML;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import org.drexplorer.mcmc.Centre;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.Views;

/** The variants of an excursion: its method and its centre rule. */
final class VariantsController {
    private final Session session;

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
                Tuning::method,
                choice -> choice.rule().label());
        bind(centre, Tuning.CENTRE, Centre.values(), Tuning::centre, choice -> switch (choice) {
            case MEAN -> "mean (Eq. 16)";
            case FIRST -> "first landing point";
            case LAST -> "last point";
            case BEST -> "best point so far";
        });
        session.onNewProblem(() -> Views.show(carry, session.model().carry().isPresent()));
        carry.setSelected(session.tuning().carry().isPresent());
        session.retunes()
                .tuning()
                .addListener(
                        (property, before, now) -> carry.setSelected(now.carry().isPresent()));
        carry.setOnAction(event -> {
            boolean wanted = carry.isSelected();
            carry.setSelected(!wanted);
            session.retuneOrExplain(Settings.of(Tuning.CARRY, wanted));
        });
        centre.disableProperty()
                .bind(method.valueProperty().map(choice -> !choice.rule().uses(Tuning.CENTRE)));
    }

    private <E extends Enum<E>> void bind(
            ComboBox<E> box, String key, E[] choices, Function<Tuning, E> current, Function<E, String> label) {
        Views.list(box, List.of(choices), label);
        box.setValue(current.apply(session.tuning()));
        session.retunes().tuning().addListener((property, before, now) -> box.setValue(current.apply(now)));
        box.setOnAction(event -> session.retune(Settings.of(key, SettingsReader.wordFor(box.getValue()))));
    }
}
