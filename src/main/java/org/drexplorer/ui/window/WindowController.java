package org.drexplorer.ui.window;

import java.util.ArrayList;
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
import javafx.scene.layout.VBox;
import org.drexplorer.common.Once;
import org.drexplorer.io.Lesson;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.ui.learn.LearnController;
import org.drexplorer.ui.learn.LessonModel;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.model.BackgroundWork;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.InputFiles;
import org.drexplorer.ui.plot.PlotChoice;
import org.drexplorer.ui.view.Controls;
import org.drexplorer.ui.view.View;
import org.drexplorer.ui.view.Views;

/** Holds the tabs, and drives the frames: each one pulls a snapshot and refreshes the views that are on screen. */
final class WindowController implements LearnController.TabArea {

    private static final double FRAME_MILLIS = 33;
    /** At full speed the sampler needs the processor more than the eye needs frames. */
    private static final int FRAMES_SKIPPED_AT_FULL_SPEED = 4;

    /** A slow model's first picture is waited for no longer than this. */
    private static final int FRAMES_WITHOUT_PANELS = 30;

    private record TabView(String tab, String fxml) {}

    private final CurrentRun currentRun;
    private final LessonModel lessons;
    private final Appearance appearance;
    private final InputFiles inputFiles;
    private final BackgroundWork background;
    private final Views views;
    private final FileActions fileActions;
    private final Timeline frames = new Timeline();
    private final Map<TabView, Views.Loaded<View>> loaded = new HashMap<>();
    /** The plots that a lesson's page asks for. */
    private List<String> named = List.of();

    private final List<Tab> allTabs = new ArrayList<>();
    private long frame;

    @FXML
    private BorderPane root;

    @FXML
    private VBox middle;

    @FXML
    private TabPane tabs;

    private final Once<Panels> panels;

    WindowController(
            CurrentRun currentRun,
            LessonModel lessons,
            Appearance appearance,
            InputFiles inputFiles,
            BackgroundWork background,
            Views views,
            FileActions fileActions) {
        this.currentRun = currentRun;
        this.lessons = lessons;
        this.appearance = appearance;
        this.inputFiles = inputFiles;
        this.background = background;
        this.views = views;
        this.fileActions = fileActions;
        panels = new Once<>(() -> new Panels(views, appearance, root, tabs, this));
    }

    @FXML
    void initialize() {
        for (Tabs.Entry page : Tabs.ALL) {
            String name = page.name();
            Tab tab = new Tab(page.title());
            tab.setId(name + "Tab");
            tab.setUserData(name);
            allTabs.add(tab);
        }
        currentRun.onNewProblem(() -> {
            listTabs("");
            choosePlots();
        });
        currentRun.tuningProperty().addListener((property, before, now) -> {
            if (before.method() != now.method()) choosePlots();
        });
        inputFiles.chainFiles().addListener((InvalidationListener) change -> {
            if (inputFiles.chainFiles().isEmpty()) return;
            select(Lesson.Tab.POSTERIOR, List.of());
            show(true, Optional.empty());
        });
        appearance.presenting().addListener((property, before, now) -> choosePlots());
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) event.acceptTransferModes(TransferMode.COPY);
        });
        root.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream().findFirst().ifPresent(file -> fileActions.open(file.toPath()));
            event.setDropCompleted(true);
        });
        // On the scene, because there the menu bar takes Esc once the pointer has crossed it.
        PresenterKeys keys = new PresenterKeys(currentRun, appearance, lessons, tabs);
        root.sceneProperty().addListener((property, before, scene) -> {
            if (scene != null) scene.addEventFilter(KeyEvent.KEY_PRESSED, keys);
        });
        tabs.getSelectionModel().selectedItemProperty().addListener((property, left, entered) -> {
            background.firstPicture().shown();
            // A tab that the user chooses shows all its plots, and a lesson says again what it wants.
            named = List.of();
            panels.get().removeHighlight();
            choosePlots();
            refresh();
        });

        frames.getKeyFrames().add(new KeyFrame(javafx.util.Duration.millis(FRAME_MILLIS), event -> tick()));
        frames.setCycleCount(Animation.INDEFINITE);
        // The first tab asks for its picture now, so that this is worked out while the window is laid out.
        refresh();
    }

    /** Keeps the tabs that suit the target, and one more that a lesson may name. */
    private void listTabs(String asked) {
        List<Tab> suiting = allTabs.stream()
                .filter(tab -> tab.getUserData().equals(asked)
                        || Tabs.named(tab.getUserData()).suits().test(currentRun.model()))
                .toList();
        if (!suiting.contains(tabs.getSelectionModel().getSelectedItem()))
            tabs.getSelectionModel().selectFirst();
        tabs.getTabs().retainAll(suiting);
        for (int k = 0; k < suiting.size(); k++) {
            if (!tabs.getTabs().contains(suiting.get(k))) tabs.getTabs().add(k, suiting.get(k));
        }
    }

    @Override
    public void show(boolean withTabs, Optional<Node> result) {
        Controls.show(tabs, withTabs);
        middle.getChildren().retainAll(List.of(tabs));
        result.ifPresent(plot -> {
            VBox.setVgrow(plot, Priority.ALWAYS);
            plot.setStyle("-fx-pref-height: 0; -fx-min-height: 0");
            middle.getChildren().add(plot);
        });
        if (!withTabs) background.firstPicture().shown();
    }

    @Override
    public View select(Lesson.Tab page, List<String> plots) {
        // A lesson may name a tab that merely adds little, but not one that cannot work.
        if (currentRun.model().population().isEmpty()) listTabs(SettingsReader.wordFor(page));
        MainWindow.select(tabs, SettingsReader.wordFor(page));
        named = plots;
        View view = viewInFront();
        choosePlots();
        return view;
    }

    private void choosePlots() {
        Views.Loaded<View> view = loaded.get(keyInFront());
        if (view != null)
            PlotChoice.apply(view.root(), named.isEmpty() ? view.controller().usualPlots() : named);
    }

    private void tick() {
        currentRun.pull();
        boolean fullSpeed =
                currentRun.snapshot().get().running() && currentRun.speed().get() == Double.POSITIVE_INFINITY;
        if (background.firstPicture().isShown() || frame > FRAMES_WITHOUT_PANELS)
            panels.get().addNext();
        panels.get().refresh(currentRun.snapshot().get());
        frame++;
        if (tabs.isVisible() && (!fullSpeed || frame % FRAMES_SKIPPED_AT_FULL_SPEED == 0)) refresh();
    }

    private void refresh() {
        viewInFront().refresh(currentRun.snapshot().get());
    }

    /** Chain files have their own view within the usual Posterior tab, whatever target is open. */
    private TabView keyInFront() {
        Tabs.Entry page = Tabs.named(tab());
        boolean files =
                page.name().equals("posterior") && !inputFiles.chainFiles().isEmpty();
        return new TabView(
                page.name(), currentRun.model().population().isPresent() && !files ? page.forBinaries() : page.name());
    }

    /** Loads the view that suits the selected tab and the open target, and puts it into the tab. */
    private View viewInFront() {
        Views.Loaded<View> view = loaded.computeIfAbsent(keyInFront(), key -> {
            Views.Loaded<View> made = views.load(key.fxml(), View.class);
            PlotChoice.apply(made.root(), made.controller().usualPlots());
            return made;
        });
        tabs.getSelectionModel().getSelectedItem().setContent(view.root());
        return view.controller();
    }

    /** Makes way for the opening screen, with no lesson open and the first tab in front. */
    void suspend() {
        lessons.close();
        tabs.getSelectionModel().selectFirst();
        stop();
    }

    String tab() {
        return (String) tabs.getSelectionModel().getSelectedItem().getUserData();
    }

    /** Builds the toolbar and the other panels now, where otherwise they would follow the first picture. */
    void addPanels() {
        panels.get().addAll();
    }

    void start() {
        frames.play();
    }

    void stop() {
        frames.stop();
    }
}
