package org.drexplorer.ui.window;

import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCombination;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.drexplorer.io.Lesson;
import org.drexplorer.ui.learn.LessonModel;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.FilePicker;
import org.drexplorer.ui.plot.ExportDialog;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.problem.ConnectDialog;
import org.drexplorer.ui.problem.TargetDialog;

/** The menu bar. */
final class MenusController {
    private final CurrentRun currentRun;
    private final LessonModel lessons;
    private final Appearance appearance;
    private final FilePicker picker;
    private final FileActions fileActions;
    private final ExportDialog exportDialog;
    private final ConnectDialog connectDialog;
    private final TargetDialog targetDialog;
    private final Help help;

    @FXML
    private MenuBar bar;

    @FXML
    private Menu recentMenu;

    @FXML
    private Menu viewMenu;

    @FXML
    private CheckMenuItem dark;

    @FXML
    private CheckMenuItem sliders;

    @FXML
    private CheckMenuItem presenting;

    @FXML
    private Menu learnMenu;

    @FXML
    private MenuItem openLesson;

    MenusController(
            CurrentRun currentRun,
            LessonModel lessons,
            Appearance appearance,
            FilePicker picker,
            FileActions fileActions,
            ExportDialog exportDialog,
            ConnectDialog connectDialog,
            TargetDialog targetDialog,
            Help help) {
        this.currentRun = currentRun;
        this.lessons = lessons;
        this.appearance = appearance;
        this.picker = picker;
        this.fileActions = fileActions;
        this.exportDialog = exportDialog;
        this.connectDialog = connectDialog;
        this.targetDialog = targetDialog;
        this.help = help;
    }

    @FXML
    void initialize() {
        dark.selectedProperty().bindBidirectional(appearance.dark());
        sliders.selectedProperty().bindBidirectional(appearance.sliders());
        presenting.selectedProperty().bindBidirectional(appearance.presenting());
    }

    void connect(TabPane tabs) {
        for (String name : Lesson.BUILT_IN) {
            int number = Lesson.BUILT_IN.indexOf(name) + 1;
            MenuItem item = new MenuItem("_" + number + ". " + Lesson.titleOf(name));
            item.setId("lesson" + number);
            item.setOnAction(event -> lessons.open(() -> Lesson.builtIn(name)));
            learnMenu.getItems().add(number - 1, item);
        }
        openLesson.setOnAction(event -> picker.open("Open a lesson").ifPresent(lessons::openFile));
        viewMenu.getItems().add(new SeparatorMenuItem());
        for (Tabs.Entry tab : Tabs.ALL) {
            MenuItem item = new MenuItem(tab.title());
            item.setAccelerator(KeyCombination.keyCombination("Shortcut+" + (Tabs.ALL.indexOf(tab) + 1)));
            item.disableProperty()
                    .bind(currentRun.scenario().map(scenario -> !tab.suits().test(scenario.model())));
            item.setOnAction(event -> MainWindow.select(tabs, tab.name()));
            viewMenu.getItems().add(item);
        }
    }

    @FXML
    void listRecent() {
        recentMenu
                .getItems()
                .setAll(RecentFiles.list().stream()
                        .map(path -> {
                            MenuItem item = new MenuItem(path.toString());
                            item.setMnemonicParsing(false);
                            item.setOnAction(event -> fileActions.open(path));
                            return item;
                        })
                        .toList());
        recentMenu.setDisable(recentMenu.getItems().isEmpty());
    }

    @FXML
    void openScenario() {
        picker.open("Open a scenario").ifPresent(fileActions::openScenario);
    }

    @FXML
    void openRun() {
        picker.folder("Open a run folder").ifPresent(fileActions::openRun);
    }

    @FXML
    void saveScenario() {
        picker.save("Save the scenario", "scenario.toml").ifPresent(fileActions::saveScenario);
    }

    @FXML
    void saveRun() {
        picker.folder("Save the run into a folder").ifPresent(fileActions::saveRun);
    }

    /** The plot that has the focus, or else the largest. */
    @FXML
    void exportFigure() {
        List<FigureView> plots = FigureView.within(bar.getScene().getRoot()).toList();
        plots.stream()
                .filter(FigureView::isFocused)
                .findFirst()
                .or(() -> plots.stream().findFirst())
                .ifPresent(FigureView::export);
    }

    @FXML
    void gallery() {
        exportDialog.gallery();
    }

    @FXML
    void openFigure() {
        picker.open("Open an exported figure").ifPresent(file -> exportDialog.reopen(file));
    }

    @FXML
    void exportForTracer() {
        picker.save("Export for Tracer", "chain.log").ifPresent(fileActions::exportForTracer);
    }

    @FXML
    void openData() {
        picker.open("Open data").ifPresent(fileActions::openData);
    }

    @FXML
    void openChains() {
        fileActions.openChains(picker.openSeveral("Open chains"));
    }

    @FXML
    void quit() {
        Window window = bar.getScene().getWindow();
        window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
    }

    @FXML
    void toggle() {
        currentRun.toggleRunning();
    }

    @FXML
    void step() {
        currentRun.sampler().step();
    }

    @FXML
    void nextExcursion() {
        currentRun.sampler().nextExcursion(false);
    }

    @FXML
    void reset() {
        currentRun.askAndRestart(currentRun.restartScenario());
    }

    @FXML
    void editTarget() {
        if (fileActions.formulaIsOpen()) fileActions.editFormula();
        else if (fileActions.serverIsOpen()) connectModel();
        else targetDialog.show();
    }

    @FXML
    void connectModel() {
        connectDialog.show();
    }

    @FXML
    void editFormula() {
        fileActions.editFormula();
    }

    @FXML
    void chooseColumns() {
        picker.open("Open data").ifPresent(fileActions::chooseColumns);
    }

    @FXML
    void shortcuts() {
        help.shortcuts(bar);
    }

    @FXML
    void welcome() {
        Window window = bar.getScene().getWindow();
        window.fireEvent(new WindowEvent(window, MainWindow.WELCOME));
    }

    @FXML
    void glossary() {
        help.glossary();
    }

    @FXML
    void about() {
        help.about();
    }
}
