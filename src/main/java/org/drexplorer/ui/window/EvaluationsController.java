package org.drexplorer.ui.window;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import javafx.fxml.FXML;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.drexplorer.common.Activity;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.outside.OutsideDensity;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Notice;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.View;
import org.jspecify.annotations.Nullable;

/** The status bar's line on an outside model: every evaluation by what it was for, and the share that the chain gives up. */
final class EvaluationsController implements View {
    private final CurrentRun currentRun;
    private final Notice notice;
    private @Nullable OutsideDensity warnedOf;
    private List<String> told = List.of();

    @FXML
    private HBox evaluationsBar;

    @FXML
    private Label spent;

    @FXML
    private ComboBox<Double> share;

    EvaluationsController(CurrentRun currentRun, Notice notice) {
        this.currentRun = currentRun;
        this.notice = notice;
    }

    @FXML
    void initialize() {
        Controls.list(
                share,
                List.of(0.0, 0.1, OutsideDensity.USUAL_SHARE, 0.5),
                value -> Numbers.fixed(100 * value, 0) + "%");
        share.setValue(OutsideDensity.USUAL_SHARE);
        Runnable apply = () -> currentRun.model().outside().ifPresent(density -> density.setShare(share.getValue()));
        share.setOnAction(event -> apply.run());
        currentRun.onNewProblem(() -> {
            Controls.show(evaluationsBar, currentRun.model().outside().isPresent());
            apply.run();
        });
    }

    @Override
    public void refresh(Snapshot run) {
        run.model().outside().ifPresent(density -> {
            spent.setText(describe(density));
            if (density.warnings().isEmpty()
                    || (density.equals(warnedOf) && density.warnings().equals(told))) return;
            warnedOf = density;
            told = density.warnings();
            notice.set(String.join("\n", density.warnings()));
        });
    }

    private static String describe(OutsideDensity density) {
        String uses = Arrays.stream(Activity.values())
                .filter(activity -> density.count(activity) > 0 || density.remaining(activity) > 0)
                .map(activity -> {
                    double left = density.remaining(activity) * density.seconds();
                    return activity.label() + " " + Numbers.count(density.count(activity))
                            + (left > 10 ? " (up to " + Numbers.duration(left) + " of the model's time to go)" : "");
                })
                .collect(Collectors.joining(" · "));
        return uses.isEmpty()
                ? "No evaluations yet"
                : "Evaluations of " + Numbers.duration(density.seconds()) + ": " + uses
                        + (density.nulls() > 0 ? " · " + Numbers.count(density.nulls()) + " gave null" : "")
                        + advice(density);
    }

    /** Work that starts by itself has no dialog to give this in. */
    private static String advice(OutsideDensity density) {
        boolean waiting = Arrays.stream(Activity.values())
                .anyMatch(activity -> density.remaining(activity) * density.seconds() > 60);
        return waiting && density.shouldBeSlow()
                ? " · To wait less, tick “Slow model” in File > Connect to a model"
                : "";
    }
}
