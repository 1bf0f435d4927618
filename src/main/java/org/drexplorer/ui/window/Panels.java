package org.drexplorer.ui.window;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import javafx.scene.Parent;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.drexplorer.study.Snapshot;
import org.drexplorer.ui.learn.LearnController;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.view.View;
import org.drexplorer.ui.view.Views;

/** The panels around the tabs. They take a second to build, so at start-up they come one by one, while the plots already move. */
final class Panels {
    /** The plots get this long to themselves before each panel. */
    private static final Duration PAUSE = Duration.ofMillis(250);

    private OptionalLong due = OptionalLong.empty();
    private final Queue<Runnable> missing = new ArrayDeque<>();
    private final List<View> views = new ArrayList<>();
    private Optional<LearnController> learn = Optional.empty();

    Panels(Views loader, Appearance appearance, BorderPane root, TabPane tabs, LearnController.TabArea middle) {
        missing.add(() -> {
            root.setBottom(add(loader.load("status", View.class)));
            Region proposal = (Region) add(loader.load("proposal", View.class));
            new Presentation(appearance, root, proposal);
            root.setLeft(proposal);
        });
        // The menus open lessons and presentation mode, so those must be ready before them.
        missing.add(() -> {
            Views.Loaded<LearnController> panel = loader.load("learn", LearnController.class);
            panel.controller().setTabArea(middle);
            learn = Optional.of(panel.controller());
            root.setRight(panel.root());
            Views.Loaded<MenusController> menus = loader.load("menus", MenusController.class);
            menus.controller().connect(tabs);
            root.setTop(new VBox(
                    menus.root(),
                    loader.load("toolbar", ToolbarController.class).root()));
        });
    }

    private Parent add(Views.Loaded<View> panel) {
        views.add(panel.controller());
        return panel.root();
    }

    /** Builds the next panel, if one is missing and the plots have had their turn. */
    void addNext() {
        if (missing.isEmpty()) return;
        if (due.isPresent() && System.nanoTime() - due.getAsLong() < 0) return;
        if (due.isPresent()) missing.remove().run();
        due = OptionalLong.of(System.nanoTime() + PAUSE.toNanos());
    }

    void addAll() {
        while (!missing.isEmpty()) missing.remove().run();
    }

    void refresh(Snapshot run) {
        views.forEach(view -> view.refresh(run));
        learn.ifPresent(LearnController::refresh);
    }

    void removeHighlight() {
        learn.ifPresent(LearnController::removeHighlight);
    }
}
