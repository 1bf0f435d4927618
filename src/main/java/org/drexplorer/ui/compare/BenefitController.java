package org.drexplorer.ui.compare;

import java.util.ArrayList;
import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Scale;
import org.drexplorer.figure.race.BenefitFigure;
import org.drexplorer.study.Snapshot;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.control.SliderEntry;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.plot.Plots;
import org.drexplorer.ui.view.View;

/** Eq. 7 and Fig. 2, over M1, M2 and τ. */
final class BenefitController implements View {
    private final Plots plots;
    private final List<SliderEntry> entries = new ArrayList<>();
    private BenefitFigure figure = new BenefitFigure(5, 3, 2);

    @FXML
    private HBox sliders;

    @FXML
    private FigureView gain;

    BenefitController(Plots plots) {
        this.plots = plots;
    }

    @FXML
    void initialize() {
        gain.attach(plots);
        Range counts = new Range(1, 50);
        Range times = new Range(0.1, 1000);
        entries.add(new SliderEntry(
                "m1",
                Axis.of("", "M₁", counts).meaning("Ordinary steps between the hard moves"),
                true,
                text -> figure = new BenefitFigure((int) Entry.whole(text, 1, 50), figure.m2(), figure.tauExp())));
        entries.add(new SliderEntry(
                "m2",
                Axis.of("", "M₂", counts).meaning("Tries that a hard move needs"),
                true,
                text -> figure = new BenefitFigure(figure.m1(), (int) Entry.whole(text, 1, 50), figure.tauExp())));
        entries.add(new SliderEntry(
                "tau",
                Axis.of("", "τ", times)
                        .on(Scale.LOG)
                        .meaning("Exponential autocorrelation time of the chain without repeats"),
                false,
                text -> figure = new BenefitFigure(figure.m1(), figure.m2(), Entry.number(text, times))));
        entries.forEach(entry -> HBox.setHgrow(entry, Priority.ALWAYS));
        sliders.getChildren().setAll(entries);
    }

    @Override
    public void refresh(Snapshot run) {
        BenefitFigure now = figure;
        entries.get(0).show(now.m1());
        entries.get(1).show(now.m2());
        entries.get(2).show(now.tauExp());
        gain.show(new ComparePlots.Benefit(now));
    }
}
