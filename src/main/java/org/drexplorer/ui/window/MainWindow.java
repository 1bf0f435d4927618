package org.drexplorer.ui.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.event.EventType;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.VBox;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.drexplorer.common.Range;
import org.drexplorer.io.Opening;
import org.drexplorer.io.Resources;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.ui.learn.LessonModel;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.FilePicker;
import org.drexplorer.ui.model.InputFiles;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.model.UserPreferences;
import org.drexplorer.ui.view.Views;
import org.jspecify.annotations.Nullable;

/** Puts the explorer, or the opening screen, on a stage. */
public final class MainWindow {
    /** Fired when the user has chosen to quit, and not when the window is closed by a signal. */
    static final EventType<WindowEvent> QUIT = new EventType<>(WindowEvent.ANY, "QUIT");

    /** Fired on the stage to bring the opening screen back. */
    static final EventType<WindowEvent> WELCOME = new EventType<>(WindowEvent.ANY, "WELCOME");

    private final Session session;
    private final CurrentRun currentRun;
    private final Appearance appearance;
    private final Scene scene = new Scene(new VBox());

    /** Each screen is built when it is first needed. */
    private Views.@Nullable Loaded<WindowController> explorer;

    private @Nullable Welcome welcome;

    /** Loads the theme, the fonts and the skins of the first tab's controls, while the scenario is worked out. */
    public static void warmUp() {
        applyTheme(UserPreferences.text("dark").equals("true"));
        VBox controls = new VBox(
                new Button("a"), new CheckBox("a"), new MenuButton("a"), new TabPane(new Tab("a")), new SplitPane());

        new Scene(controls).getRoot().applyCss();
        controls.layout();
    }

    /** Shows the window, and starts sampling. Closing the stage stops every thread of the session. */
    public static Session open(Stage stage, Scenario scenario, @Nullable SavedRun saved, FilePicker picker) {
        return open(stage, scenario, saved, picker, Opening.PLAIN);
    }

    public static Session open(
            Stage stage, Scenario scenario, @Nullable SavedRun saved, FilePicker picker, Opening opening) {
        Session session = new Session(stage, scenario, saved, picker);
        InputFiles inputFiles = session.get(InputFiles.class);
        inputFiles.readFrom(scenario, opening.inputs());
        inputFiles.setSource(opening.source());
        MainWindow window = new MainWindow(stage, session);
        WindowController controller = window.showTabs();
        if (opening.presenting() || opening.lesson().isPresent()) controller.addPanels();
        window.showOn(stage);
        window.appearance.presenting().set(opening.presenting());
        opening.lesson().ifPresent(session.get(LessonModel.class)::begin);
        return session;
    }

    /** Shows the opening screen, on {@link Welcome#scenario}. */
    public static Session welcome(Stage stage, Scenario scenario, FilePicker picker) {
        MainWindow window = new MainWindow(stage, new Session(stage, scenario, null, picker));
        window.showWelcome();
        window.showOn(stage);
        return window.session;
    }

    /** Brings a tab of the explorer to the front, if there is one of this name. */
    public static void select(Scene scene, String tab) {
        if (scene.lookup("#tabs") instanceof TabPane tabs) select(tabs, tab);
    }

    static void select(TabPane tabs, String tab) {
        tabs.getTabs().stream()
                .filter(each -> tab.equals(each.getUserData()))
                .findFirst()
                .ifPresent(tabs.getSelectionModel()::select);
    }

    private MainWindow(Stage stage, Session session) {
        this.session = session;
        currentRun = session.get(CurrentRun.class);
        appearance = session.get(Appearance.class);
        BooleanProperty dark = appearance.dark();
        dark.set(UserPreferences.text("dark").equals("true"));
        applyTheme(dark.get());
        dark.addListener((property, before, now) -> applyTheme(now));

        if (!stage.isShowing()) size(stage);
        scene.getStylesheets().add(Resources.url("ui/explorer.css").toExternalForm());
        BooleanProperty presenting = appearance.presenting();
        DoubleProperty fontSize = appearance.fontSize();
        fontSize.bind(Bindings.createDoubleBinding(
                () -> Math.rint(presenting.get() ? presentingFontSize(stage) : fontSize(stage)),
                stage.widthProperty(),
                stage.heightProperty(),
                presenting));
        presenting.addListener((property, before, now) -> stage.setFullScreen(now));
        stage.fullScreenProperty().addListener((property, before, now) -> {
            if (!now) presenting.set(false);
        });
        // Esc first ends a plot's filling of the screen, so the presenter's keys handle it.
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setFullScreenExitHint(
                "Space: run or pause    Page Down: go on    F: enlarge a plot    Esc: leave\nThe controls are at the top edge, and the sliders at the left");
        // Whatever opens another problem also leaves the opening screen, once it has finished doing so.
        currentRun.onNewRun(() -> {
            Welcome left = welcome;
            if (left != null && !isExploring()) Platform.runLater(() -> leave(left));
        });
        stage.addEventHandler(
                WELCOME,
                event -> session.get(Jobs.class)
                        .run(
                                "Opening",
                                progress -> Welcome.scenario(),
                                scenario -> currentRun.unsaved().confirmDiscard(() -> {
                                    presenting.set(false);
                                    currentRun.open(scenario, null);
                                    showWelcome();
                                })));
    }

    private boolean isExploring() {
        return explorer != null && scene.getRoot().equals(explorer.root());
    }

    private void showWelcome() {
        if (explorer != null) explorer.controller().suspend();
        if (welcome == null) welcome = session.get(Welcome.class);
        show(welcome.start(this::showExplorer));
    }

    private void leave(Welcome left) {
        if (isExploring() || !scene.getWindow().isShowing()) return;
        showExplorer();
        if (!left.leadsToTuning()) return;
        select(scene, "tune");
        scene.getRoot().applyCss();
        if (scene.lookup("#pages") instanceof TabPane pages)
            pages.getTabs().stream()
                    .filter(page -> "tunerTab".equals(page.getId()))
                    .forEach(pages.getSelectionModel()::select);
    }

    /** Puts the toolbar, the panels and the tabs on screen. */
    private void showExplorer() {
        showTabs().addPanels();
    }

    private WindowController showTabs() {
        if (welcome != null) welcome.stop();
        Views.Loaded<WindowController> loaded =
                explorer != null ? explorer : session.get(Views.class).load("window", WindowController.class);
        explorer = loaded;

        loaded.controller().start();
        show(loaded.root());
        return loaded.controller();
    }

    private void show(Parent root) {
        root.styleProperty().bind(appearance.fontSize().map(size -> "-fx-font-size: " + size + "px"));
        scene.setRoot(root);
    }

    private LastOpened lastOpened() {
        if (explorer == null || !isExploring()) return LastOpened.NONE;
        WindowController controller = explorer.controller();
        return new LastOpened(
                session.get(InputFiles.class).source(),
                controller.tab(),
                session.get(LessonModel.class).openNumber().orElse(0));
    }

    private void showOn(Stage stage) {
        stage.setScene(scene);
        stage.titleProperty().bind(currentRun.scenario().map(now -> now.model().title() + " – DR Explorer"));
        stage.setOnCloseRequest(event -> {
            event.consume();
            currentRun.unsaved().confirmQuit(() -> {
                stage.fireEvent(new WindowEvent(stage, QUIT));
                stage.hide();
            });
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            lastOpened().save();
            if (explorer != null) explorer.controller().stop();
            if (welcome != null) welcome.stop();
            session.close();
            UserPreferences.put("dark", appearance.dark().get());
            if (!stage.isFullScreen()) {
                UserPreferences.put("width", stage.getWidth());
                UserPreferences.put("height", stage.getHeight());
            }
        });
        stage.show();
    }

    static void size(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        holdSize(
                stage,
                Math.min(screen.getWidth(), UserPreferences.number("width", 1440)),
                Math.min(screen.getHeight(), UserPreferences.number("height", 900)));
        stage.setMinWidth(Math.min(screen.getWidth(), 960));
        stage.setMinHeight(Math.min(screen.getHeight(), 640));
    }

    /** Under some window managers, JavaFX shrinks a new window to its minimum just after showing it. This undoes that. */
    private static void holdSize(Stage stage, double width, double height) {
        stage.setWidth(width);
        stage.setHeight(height);
        Timeline guard = new Timeline(new KeyFrame(javafx.util.Duration.millis(100), event -> {
            if (stage.getWidth() <= stage.getMinWidth() && width > stage.getMinWidth() + 10) {
                stage.setWidth(width);
                stage.setHeight(height);
                stage.centerOnScreen();
            }
        }));
        guard.setCycleCount(15);
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> guard.play());
    }

    /** Type grows with the window, from 12 px at 1024×768 to 24 px at 4K. A stage has its size before its scene does, which saves restyling at the start. */
    private static double fontSize(Stage stage) {
        double size = Math.min(stage.getWidth() / 1024, stage.getHeight() / 660);
        return new Range(12, 24).clamp(Math.max(9.5 + 2.5 * size, 7 * size));
    }

    /** The smallest text is 0.85 of this, which makes 16 px at 1280×720. */
    private static double presentingFontSize(Stage stage) {
        return Math.max(19, Math.min(stage.getWidth() / 68, stage.getHeight() / 38));
    }

    private static void applyTheme(boolean dark) {
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
    }
}
