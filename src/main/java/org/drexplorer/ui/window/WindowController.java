package org.drexplorer.ui.window;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.fxml.FXML;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;
import org.drexplorer.ui.session.Views;

/** Holds the tabs, and drives the frames: each one pulls a snapshot and refreshes the views that are on screen. */
final class WindowController {
    /** A tab's title, and the name of its FXML file. */
    private record Page(String title, String view) {}

    private static final List<Page> PAGES = List.of(new Page("Explore", "explore"));
    private static final double FRAME_MILLIS = 33;
    /** At full speed the sampler needs the processor more than the eye needs frames. */
    private static final int FRAMES_SKIPPED_AT_FULL_SPEED = 4;

    private final Session session;
    private final Timeline frames = new Timeline();
    private final Map<Tab, View> views = new HashMap<>();
    private int frame;

    @FXML
    private TabPane tabs;

    @FXML
    private MenusController menusController;

    @FXML
    private View proposalController;

    WindowController(Session session) {
        this.session = session;
    }

    @FXML
    void initialize() {
        for (Page page : PAGES) {
            Tab tab = new Tab(page.title());
            tab.setId(page.view() + "Tab");
            tab.setUserData(page.view());
            tabs.getTabs().add(tab);
        }
        tabs.getSelectionModel().selectedItemProperty().addListener((property, left, entered) -> {
            View view = views.get(left);
            if (view != null) view.hidden();
            refresh();
        });
        menusController.listTabs(tabs);
        frames.getKeyFrames().add(new KeyFrame(javafx.util.Duration.millis(FRAME_MILLIS), event -> tick()));
        frames.setCycleCount(Animation.INDEFINITE);
        frames.play();
        refresh();
    }

    private void tick() {
        session.pull();
        boolean fullSpeed =
                session.snapshot().get().running() && session.speed().get() == Double.POSITIVE_INFINITY;
        proposalController.refresh(session.snapshot().get());
        if (!fullSpeed || ++frame % FRAMES_SKIPPED_AT_FULL_SPEED == 0) refresh();
    }

    private void refresh() {
        views.computeIfAbsent(tabs.getSelectionModel().getSelectedItem(), this::load)
                .refresh(session.snapshot().get());
    }

    private View load(Tab tab) {
        Views.Loaded<View> loaded = Views.load((String) tab.getUserData(), session, View.class);
        tab.setContent(loaded.root());
        return loaded.controller();
    }

    void stop() {
        frames.stop();
    }
}
