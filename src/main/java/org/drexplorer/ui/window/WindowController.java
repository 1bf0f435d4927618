package org.drexplorer.ui.window;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.InvalidationListener;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.drexplorer.io.Lesson;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.ui.learn.LearnController;
import org.drexplorer.ui.plot.PlotChoice;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.View;
import org.drexplorer.ui.session.Views;

/** Holds the tabs, and drives the frames: each one pulls a snapshot and refreshes the views that are on screen. */
final class WindowController implements LearnController.Stage {

    private static final double FRAME_MILLIS = 33;
    /** At full speed the sampler needs the processor more than the eye needs frames. */
    private static final int FRAMES_SKIPPED_AT_FULL_SPEED = 4;

    private final Session session;
    private final Timeline frames = new Timeline();
    private final Map<Tab, View> views = new HashMap<>();
    /** The plots that a lesson's page asks for. */
    private List<String> named = List.of();

    private int frame;

    @FXML
    private BorderPane root;

    @FXML
    private VBox middle;

    @FXML
    private TabPane tabs;

    @FXML
    private Region proposal;

    @FXML
    private LearnController learnController;

    @FXML
    private MenusController menusController;

    @FXML
    private View proposalController;

    @FXML
    private View statusController;

    WindowController(Session session) {
        this.session = session;
    }

    @FXML
    void initialize() {
        for (Tabs.Entry page : Tabs.ALL) {
            String name = page.name();
            Tab tab = new Tab(page.title());
            tab.setId(name + "Tab");
            tab.setUserData(name);
            tabs.getTabs().add(tab);
        }
        new Presentation(session.look(), root, proposal);
        learnController.setStage(this);
        session.onNewProblem(this::choosePlots);
        session.retunes().tuning().addListener((property, before, now) -> {
            if (before.method() != now.method()) choosePlots();
        });
        session.chainFiles().addListener((InvalidationListener) change -> {
            if (session.chainFiles().isEmpty()) return;
            select(Lesson.Tab.POSTERIOR, List.of());
            show(true, Optional.empty());
        });
        session.look().presenting().addListener((property, before, now) -> choosePlots());
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) event.acceptTransferModes(TransferMode.COPY);
        });
        root.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> new FileActions(session).open(file.toPath()));
            event.setDropCompleted(true);
        });
        // On the scene, because there the menu bar takes Esc once the pointer has crossed it.
        PresenterKeys keys = new PresenterKeys(session, tabs, learnController);
        root.sceneProperty().addListener((property, before, scene) -> {
            if (scene != null) scene.addEventFilter(KeyEvent.KEY_PRESSED, keys);
        });
        tabs.getSelectionModel().selectedItemProperty().addListener((property, left, entered) -> {
            session.firstPicture().shown();
            // A tab that the user chooses shows all its plots, and a lesson says again what it wants.
            named = List.of();
            learnController.stopPointing();
            choosePlots();
            refresh();
        });
        menusController.connect(tabs, learnController);
        frames.getKeyFrames().add(new KeyFrame(javafx.util.Duration.millis(FRAME_MILLIS), event -> tick()));
        frames.setCycleCount(Animation.INDEFINITE);
        // The first tab asks for its picture now, so that this is worked out while the window is laid out.
        refresh();
    }

    @Override
    public void show(boolean withTabs, Optional<Node> result) {
        Views.show(tabs, withTabs);
        middle.getChildren().retainAll(List.of(tabs));
        result.ifPresent(plot -> {
            VBox.setVgrow(plot, Priority.ALWAYS);
            plot.setStyle("-fx-pref-height: 0; -fx-min-height: 0");
            middle.getChildren().add(plot);
        });
        if (!withTabs) session.firstPicture().shown();
    }

    @Override
    public View select(Lesson.Tab page, List<String> plots) {
        tabs.getSelectionModel()
                .select(tabs.getTabs().stream()
                        .filter(tab -> tab.getUserData().equals(SettingsReader.wordFor(page)))
                        .findFirst()
                        .orElseThrow());
        named = plots;
        View view = views.computeIfAbsent(tabs.getSelectionModel().getSelectedItem(), this::load);
        choosePlots();
        return view;
    }

    private void choosePlots() {
        Tab tab = tabs.getSelectionModel().getSelectedItem();
        View view = views.get(tab);
        if (view != null) PlotChoice.apply(tab.getContent(), named.isEmpty() ? view.usualPlots() : named);
    }

    LearnController learn() {
        return learnController;
    }

    private void tick() {
        session.pull();
        boolean fullSpeed =
                session.snapshot().get().running() && session.speed().get() == Double.POSITIVE_INFINITY;
        proposalController.refresh(session.snapshot().get());
        statusController.refresh(session.snapshot().get());
        learnController.refresh();
        if (tabs.isVisible() && (!fullSpeed || ++frame % FRAMES_SKIPPED_AT_FULL_SPEED == 0)) refresh();
    }

    private void refresh() {
        views.computeIfAbsent(tabs.getSelectionModel().getSelectedItem(), this::load)
                .refresh(session.snapshot().get());
    }

    private View load(Tab tab) {
        Views.Loaded<View> loaded = Views.load((String) tab.getUserData(), session, View.class);
        tab.setContent(loaded.root());
        PlotChoice.apply(loaded.root(), loaded.controller().usualPlots());
        return loaded.controller();
    }

    /** Makes way for the opening screen, with no lesson open and the first tab in front. */
    void putAway() {
        learnController.close();
        tabs.getSelectionModel().selectFirst();
        stop();
    }

    String tab() {
        return (String) tabs.getSelectionModel().getSelectedItem().getUserData();
    }

    void start() {
        frames.play();
    }

    void stop() {
        frames.stop();
    }
}
