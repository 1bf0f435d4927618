package org.drexplorer.ui.tune;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.figure.tuning.SearchFigure;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.payoff.Counted;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.study.payoff.Payoff;
import org.drexplorer.study.payoff.Rate;
import org.drexplorer.study.payoff.SearchProgress;
import org.drexplorer.study.payoff.StageCurve;
import org.drexplorer.study.payoff.Tuned;
import org.drexplorer.study.payoff.TuningSearch;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.Showing;

/** "Tune for me" with its locks and its verdict, beside the picture of the pinned settings. */
final class SearchController {
    private final Session session;
    private final Pins pins;
    private final SearchModel model;

    @FXML
    private Button tuneForMe;

    @FXML
    private MenuButton locks;

    @FXML
    private Button adoptTuned;

    @FXML
    private Button unpin;

    @FXML
    private Label tuneVerdict;

    @FXML
    private FigureView pinned;

    SearchController(Session session) {
        this.session = session;
        pins = new Pins(session);
        model = new SearchModel(session.jobs());
    }

    @FXML
    void initialize() {
        pinned.attach(session);
        tuneVerdict.textProperty().bind(model.result.map(SearchModel::verdict).orElse(tuneVerdict.getText()));
        tuneForMe.textProperty().bind(model.job.running().map(running -> running ? "Cancel" : "Tune for me"));
        locks.textProperty()
                .bind(Bindings.size(model.locked).map(count -> count.intValue() == 0 ? "Lock" : count + " locked"));
        Showing.onLeaving(tuneForMe, pins::cancel);
        session.onNewProblem(() -> {
            model.clear();
            listLocks();
        });
        session.retunes().tuning().addListener((property, before, now) -> {
            if (!before.settings().keys().equals(now.settings().keys())) listLocks();
        });
    }

    private void listLocks() {
        List<String> keys = TuningSearch.keys(session.tuning());
        model.locked.retainAll(keys);
        locks.getItems().setAll(keys.stream().map(this::lock).toList());
    }

    private MenuItem lock(String key) {
        CheckMenuItem item = new CheckMenuItem(labelOf(key));
        item.setMnemonicParsing(false);
        item.setId("lock_" + key.substring(key.lastIndexOf('.') + 1));
        item.setSelected(model.locked.contains(key));
        item.setOnAction(event -> {
            if (!model.locked.remove(key)) model.locked.add(key);
        });
        return item;
    }

    private static String labelOf(String key) {
        String[] parts = key.split("\\.", -1);
        String last = parts[parts.length - 1];
        String symbol = Map.of(
                        "sigma1",
                        "σ₁",
                        "sigma2",
                        "σ₂",
                        "mu",
                        "μ",
                        "na",
                        "Na",
                        "nb",
                        "Nb",
                        "sigma",
                        "σ",
                        "probability",
                        "p",
                        "jump",
                        "no jump")
                .getOrDefault(last, last);
        return parts[0].equals("parameter") ? symbol + (last.equals("jump") ? " for " : " of ") + parts[1] : symbol;
    }

    boolean isSearching() {
        return model.job.running().getValue();
    }

    @FXML
    void toggle() {
        if (model.job.cancel()) return;
        long budget = Payoff.affordable(session.model(), TuningSearch.USUAL_EVALUATIONS);
        session.afterEstimate(
                "The search",
                (double) budget,
                () -> model.start(session.scenario().get(), session.tuning(), budget));
    }

    @FXML
    void adopt() {
        model.offer().ifPresent(tuned -> {
            pins.add(tuned.before());
            session.adopt(tuned.tuning());
        });
    }

    @FXML
    void pin() {
        pins.add(session.tuning());
    }

    @FXML
    void unpin() {
        pins.clear();
    }

    /** The curve is that of the present tuning, if it is ready. */
    void refresh(Optional<KnownModes> modes, Optional<StageCurve> curve) {
        Tuning tuning = session.tuning();
        Optional<Tuned> waiting = model.offer()
                .filter(tuned -> !tuned.tuning().changesSince(tuning).keys().isEmpty());

        adoptTuned.setDisable(waiting.isEmpty() || isSearching());
        unpin.setDisable(pins.isEmpty());
        SearchProgress now = model.progress().orElse(null);
        if (now != null) {
            pinned.show(List.of(now.used(), now.phase()), () -> SearchFigure.of(now));
        } else if (modes.isPresent()) {
            List<PinnedFigure.Row> rows = new ArrayList<>(pins.rows(modes.get()));
            rows.add(new PinnedFigure.Row(
                    "Now",
                    tuning,
                    curve.map(found -> found.current(Counted.ALL)).orElse(Rate.UNKNOWN),
                    curve.map(found -> found.current(Counted.LATER)).orElse(Rate.UNKNOWN)));
            waiting.map(Tuned::after)
                    .ifPresent(after ->
                            rows.add(new PinnedFigure.Row("Found", after.tuning(), after.all(), after.later())));
            pinned.setAccessibleText(
                    rows.stream().map(row -> row.describe(session.model())).collect(Collectors.joining("\n")));
            pinned.show(
                    rows,
                    () -> PinnedFigure.of(modes.get(), rows),
                    () -> Viewpoint.with(Recipe.of("window-pinned"), rows));
        } else {
            pinned.say("");
        }
    }
}
