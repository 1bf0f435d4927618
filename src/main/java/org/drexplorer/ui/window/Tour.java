package org.drexplorer.ui.window;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.drexplorer.common.Range;
import org.drexplorer.ui.control.Spotlight;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.UserPreferences;

/** A short tour of the first screen. It leaves the window working, and can be left at any stop. */
public final class Tour {
    private static final String SEEN = "toured";

    private record Stop(String target, String text) {}

    private static final List<Stop> STOPS = List.of(
            new Stop(
                    "#slices",
                    "This is the density that the chain samples: the brighter or higher, the more likely. Letters name its modes, and the white dot is the chain. Watch an excursion try to leave: an amber jump, then blue tries nearby."),
            new Stop(
                    ".side-panel",
                    "This is how an excursion proposes its points: amber for the first jump, blue for the later tries. Drag a slider, and the running sampler follows."),
            new Stop(
                    "#alphaTable",
                    "The alpha table decides. Each row is one try, and its leftmost number is the chance of accepting it. The rest of the row is what keeps that chance exact."),
            new Stop(
                    "#learnMenu",
                    "The lessons under Learn build all this up, from a single Metropolis step. This tour stays under Help."));

    private final Pane root;
    private final Spotlight spotlight = new Spotlight("tourSpotlight");
    private final Label text = new Label();
    private final Label number = new Label();
    private final Button next = new Button();
    private final VBox card;
    private int stop;

    private Tour(Pane root) {
        this.root = root;
        text.setWrapText(true);
        next.setId("tourNext");
        next.getStyleClass().add("accent");
        next.setOnAction(event -> show(stop + 1));
        Button skip = new Button("Dismiss");
        skip.setId("tourDismiss");
        skip.setOnAction(event -> end());
        number.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(number, Priority.ALWAYS);
        HBox buttons = new HBox(number, skip, next);
        buttons.getStyleClass().add("row");
        card = new VBox(text, buttons);
        card.setId("tour");
        card.getStyleClass().add("tour");
        card.setManaged(false);
        card.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) end();
        });
        spotlight.setOnMove(this::placeBeside);
    }

    /** Begins once the first plots are in place, unless it has been shown before. */
    public static void onFirstStart(Scene scene, Session session) {
        if (!UserPreferences.text(SEEN).isEmpty()) return;
        PauseTransition wait = new PauseTransition(javafx.util.Duration.seconds(1.5));
        wait.setOnFinished(event -> {
            if (scene.getWindow().isShowing() && !session.look().presenting().get()) begin(scene, session);
        });
        wait.play();
    }

    static void begin(Scene scene, Session session) {
        if (scene.lookup("#tour") != null) return;
        UserPreferences.put(SEEN, true);
        session.look().presenting().set(false);
        session.look().sliders().set(true);
        ((TabPane) scene.lookup("#tabs")).getSelectionModel().selectFirst();
        Tour tour = new Tour((Pane) scene.getRoot());
        tour.root.applyCss();
        tour.show(0);
    }

    private void show(int wanted) {
        end();
        stop = wanted;
        if (stop == STOPS.size()) return;
        Node target = root.lookup(STOPS.get(stop).target);
        if (target == null) {
            // A lesson can have put that plot away.
            show(stop + 1);
            return;
        }
        text.setText(STOPS.get(stop).text);
        number.setText((stop + 1) + " of " + STOPS.size());
        next.setText(stop + 1 == STOPS.size() ? "Done" : "Next");
        root.getChildren().add(card);
        card.applyCss();
        spotlight.pointAt(root, target);
        card.toFront();
        next.requestFocus();
    }

    /** Below the target if there is room, and otherwise to its right or its left. */
    private void placeBeside(Bounds target) {
        double gap = 10;
        double width = card.prefWidth(-1);
        double height = card.prefHeight(width);
        boolean below = target.getMaxY() + gap + height < root.getHeight();
        double x = below
                ? target.getMinX() + gap
                : target.getMaxX() + gap + width < root.getWidth()
                        ? target.getMaxX() + gap
                        : target.getMinX() - gap - width;
        card.resizeRelocate(
                new Range(0, root.getWidth() - width).clamp(x),
                below ? target.getMaxY() + gap : Math.min(target.getMinY() + gap, root.getHeight() - height),
                width,
                height);
    }

    private void end() {
        spotlight.remove();
        root.getChildren().remove(card);
    }
}
