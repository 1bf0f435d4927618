package org.drexplorer.ui.proposal;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Tooltip;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.tuning.internal.Headline;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.OutcomeModel;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.PlotContent;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.Shared;

/** The bar of outcomes beside the sliders. */
@Shared
final class SmallBar {
    private record Content(Headline headline) implements PlotContent {
        @Override
        public Figure figure() {
            return headline.small();
        }

        @Override
        public Optional<String> text() {
            return Optional.of(headline.text());
        }
    }

    private final CurrentRun currentRun;
    private final OutcomeModel outcomes;
    private final Plots plots;

    SmallBar(CurrentRun currentRun, OutcomeModel outcomes, Plots plots) {
        this.currentRun = currentRun;
        this.outcomes = outcomes;
        this.plots = plots;
    }

    void attach(FigureView view) {
        view.attach(plots);
        // A tooltip is a window of its own, so it is made only when the pointer comes.
        view.setOnMouseEntered(event -> {
            Tooltip.uninstall(view, null);
            Tooltip.install(view, new Tooltip(view.getAccessibleText()));
        });
    }

    void show(FigureView view) {
        Controls.show(view, currentRun.model().population().isEmpty());
        if (!view.isVisible()) return;
        outcomes.measured()
                .ifPresentOrElse(
                        now -> view.show(new Content(new Headline(
                                now.pool().origin().letter(), now.shares(), now.current(), List.of(), ""))),
                        () -> view.showMessage(outcomes.briefPlaceholder()));
    }
}
