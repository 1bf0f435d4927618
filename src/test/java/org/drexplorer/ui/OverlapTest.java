package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelReader;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.view.OnScreen;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** No button may lie over anything that a figure has drawn. */
@Tag("slow")
class OverlapTest extends WindowTest {
    /** For a tab that shows only a message at first, a plot to wait for. */
    private static final Map<String, String> MEASURED = Map.of(
            "exploreTab",
            "slices",
            "byEyeTab",
            "outcomesPlot",
            "payoffTab",
            "stageCurve",
            "recipeTab",
            "cpeMap",
            "signalTab",
            "profile");

    @Test
    void onEveryTabOfASeriesInASmallWindow() throws Exception {
        open(ScenarioFile.open("periodic"));
        interact(() -> {
            stage.setWidth(1024);
            stage.setHeight(768);
            currentRun().sampler().nextExcursion(false);
        });
        until(() -> !run().running() && stage.getScene().getWidth() <= 1024);
        plot("proposalPlot");
        visit(lookup("#tabs").query());
    }

    private void visit(TabPane pane) {
        for (Tab tab : List.copyOf(pane.getTabs())) {
            interact(() -> pane.getSelectionModel().select(tab));
            if (tab.getId() != null && MEASURED.containsKey(tab.getId())) plot(MEASURED.get(tab.getId()));
            List<String> found = new ArrayList<>();
            until(() -> {
                if (!plots().stream().allMatch(OverlapTest::isUpToDate)) return false;
                found.addAll(overlaps());
                return true;
            });
            assertEquals(List.of(), found, tab.getText());
            fx(() -> tab.getContent().lookupAll(".tab-pane").stream()
                            .filter(inner -> OnScreen.of(inner).getValue())
                            .map(TabPane.class::cast)
                            .toList())
                    .forEach(this::visit);
        }
    }

    private List<FigureView> plots() {
        return FigureView.within(stage.getScene().getRoot()).toList();
    }

    /** A plot that has just been resized still shows its old picture. */
    private static boolean isUpToDate(FigureView plot) {
        ImageView picture = pictureOf(plot);
        return !plot.isDrawing()
                && picture.getFitWidth() == Math.floor(plot.getWidth())
                && picture.getFitHeight() <= plot.getHeight();
    }

    private static ImageView pictureOf(FigureView plot) {
        return (ImageView) plot.getChildrenUnmodifiable().get(0);
    }

    private List<String> overlaps() {
        List<String> found = new ArrayList<>();
        for (Node button : stage.getScene().getRoot().lookupAll(".button"))
            for (FigureView plot : plots())
                if (OnScreen.of(button).getValue() && covers(button, pictureOf(plot)))
                    found.add(((Button) button).getText() + " on " + plot.getTitle());
        return found;
    }

    /** The picture's first pixel is in its margin, and so has the colour of the paper. */
    private static boolean covers(Node button, ImageView picture) {
        Bounds under = picture.sceneToLocal(button.localToScene(button.getLayoutBounds()));
        PixelReader pixels = picture.getImage().getPixelReader();
        for (int y = (int) Math.max(0, under.getMinY() + 1);
                y < Math.min(picture.getImage().getHeight(), under.getMaxY());
                y++)
            for (int x = (int) Math.max(0, under.getMinX() + 1);
                    x < Math.min(picture.getImage().getWidth(), under.getMaxX());
                    x++) if (pixels.getArgb(x, y) != pixels.getArgb(0, 0)) return true;
        return false;
    }
}
