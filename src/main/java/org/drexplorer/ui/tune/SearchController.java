package org.drexplorer.ui.tune;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import javafx.concurrent.Worker;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.drexplorer.common.Activity;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.tuning.PinnedFigure;
import org.drexplorer.figure.tuning.SearchFigure;
import org.drexplorer.study.Scenario;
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
import org.jspecify.annotations.Nullable;

/** "Tune for me" with its locks and its verdict, beside the picture of the pinned settings. */
final class SearchController {
    private final Session session;
    private final Pins pins;
    private final Set<String> locked = new HashSet<>();
    private AtomicReference<@Nullable SearchProgress> progress = new AtomicReference<>();
    private Optional<Tuned> offer = Optional.empty();
    private @Nullable Worker<?> work;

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
    }

    @FXML
    void initialize() {
        pinned.attach(session);
        String introduction = tuneVerdict.getText();
        session.onNewProblem(() -> {
            if (work != null) work.cancel();
            offer = Optional.empty();
            locked.clear();
            tuneVerdict.setText(introduction);
            listLocks();
        });
        session.retunes().tuning().addListener((property, before, now) -> {
            if (!before.settings().keys().equals(now.settings().keys())) listLocks();
        });
    }

    private void listLocks() {
        List<String> keys = TuningSearch.keys(session.tuning());
        locked.retainAll(keys);
        locks.getItems().setAll(keys.stream().map(this::lock).toList());
    }

    private MenuItem lock(String key) {
        CheckMenuItem item = new CheckMenuItem(labelOf(key));
        item.setMnemonicParsing(false);
        item.setId("lock_" + key.substring(key.lastIndexOf('.') + 1));
        item.setSelected(locked.contains(key));
        item.setOnAction(event -> {
            if (!locked.remove(key)) locked.add(key);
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
        return work != null && work.isRunning();
    }

    @FXML
    void toggle() {
        if (work != null && work.cancel()) return;
        long budget = Payoff.affordable(session.model(), TuningSearch.USUAL_EVALUATIONS);
        session.afterEstimate("The search", (double) budget, () -> search(budget));
    }

    private void search(long budget) {
        Scenario scenario = session.scenario().get();
        Tuning given = session.tuning();
        Set<String> held = Set.copyOf(locked);
        AtomicReference<@Nullable SearchProgress> mine = new AtomicReference<>();
        progress = mine;
        work = session.jobs()
                .run(
                        "Tuning",
                        bar -> Activity.TUNING.during(() -> {
                            scenario.model().expect("The search", (double) budget);
                            return TuningSearch.everything(scenario, given, held, budget, now -> {
                                mine.set(now);
                                bar.report(now.fraction());
                            });
                        }),
                        tuned -> {
                            offer = Optional.of(tuned)
                                    .filter(found -> !found.changes().keys().isEmpty());
                            tuneVerdict.setText(tuned.verdict()
                                    + offer.map(found -> " Adopting it sets p = "
                                                    + Numbers.pretty(
                                                            found.tuning().probability(), 3) + ".")
                                            .orElse(""));
                        });
    }

    @FXML
    void adopt() {
        offer.ifPresent(tuned -> {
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
        Optional<Tuned> waiting = offer.filter(
                tuned -> !tuned.tuning().changesSince(tuning).keys().isEmpty());
        tuneForMe.setText(isSearching() ? "Cancel" : "Tune for me");
        locks.setText(locked.isEmpty() ? "Lock" : locked.size() + " locked");
        adoptTuned.setDisable(waiting.isEmpty() || isSearching());
        unpin.setDisable(pins.isEmpty());
        SearchProgress now = progress.get();
        if (isSearching() && now != null) {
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

    void hidden() {
        pins.cancel();
    }
}
