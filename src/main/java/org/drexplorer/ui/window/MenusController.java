package org.drexplorer.ui.window;

import java.util.List;
import javafx.fxml.FXML;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCombination;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.drexplorer.io.Lesson;
import org.drexplorer.ui.learn.LearnController;
import org.drexplorer.ui.plot.ExportDialog;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.problem.ConnectDialog;
import org.drexplorer.ui.problem.TargetDialog;
import org.drexplorer.ui.session.Session;

/** The menu bar. */
final class MenusController {
    private final Session session;
    private final FileActions files;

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

    MenusController(Session session) {
        this.session = session;
        files = new FileActions(session);
    }

    @FXML
    void initialize() {
        dark.selectedProperty().bindBidirectional(session.look().dark());
        sliders.selectedProperty().bindBidirectional(session.look().sliders());
        presenting.selectedProperty().bindBidirectional(session.look().presenting());
    }

    void connect(TabPane tabs, LearnController learn) {
        for (String name : Lesson.BUILT_IN) {
            int number = Lesson.BUILT_IN.indexOf(name) + 1;
            MenuItem item = new MenuItem("_" + number + ". " + Lesson.titleOf(name));
            item.setId("lesson" + number);
            item.setOnAction(event -> learn.open(() -> Lesson.builtIn(name)));
            learnMenu.getItems().add(number - 1, item);
        }
        openLesson.setOnAction(event -> session.picker().open("Open a lesson").ifPresent(learn::openFile));
        viewMenu.getItems().add(new SeparatorMenuItem());
        for (Tab tab : tabs.getTabs()) {
            MenuItem item = new MenuItem(tab.getText());
            item.setAccelerator(
                    KeyCombination.keyCombination("Shortcut+" + (tabs.getTabs().indexOf(tab) + 1)));
            item.setOnAction(event -> tabs.getSelectionModel().select(tab));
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
                            item.setOnAction(event -> files.open(path));
                            return item;
                        })
                        .toList());
        recentMenu.setDisable(recentMenu.getItems().isEmpty());
    }

    @FXML
    void openScenario() {
        session.picker().open("Open a scenario").ifPresent(files::openScenario);
    }

    @FXML
    void openRun() {
        session.picker().folder("Open a run folder").ifPresent(files::openRun);
    }

    @FXML
    void saveScenario() {
        session.picker().save("Save the scenario", "scenario.toml").ifPresent(files::saveScenario);
    }

    @FXML
    void saveRun() {
        session.picker().folder("Save the run into a folder").ifPresent(files::saveRun);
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
        ExportDialog.gallery(session);
    }

    @FXML
    void openFigure() {
        session.picker().open("Open an exported figure").ifPresent(file -> ExportDialog.reopen(session, file));
    }

    @FXML
    void exportForTracer() {
        session.picker().save("Export for Tracer", "chain.log").ifPresent(files::exportForTracer);
    }

    @FXML
    void openData() {
        session.picker().open("Open data").ifPresent(files::openData);
    }

    @FXML
    void openChains() {
        files.openChains(session.picker().openSeveral("Open chains"));
    }

    @FXML
    void quit() {
        Window window = bar.getScene().getWindow();
        window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
    }

    @FXML
    void toggle() {
        session.toggleRunning();
    }

    @FXML
    void step() {
        session.sampler().step();
    }

    @FXML
    void nextExcursion() {
        session.sampler().nextExcursion(false);
    }

    @FXML
    void reset() {
        session.askAndRestart(session.again());
    }

    @FXML
    void editTarget() {
        if (files.formulaIsOpen()) files.editFormula();
        else if (files.serverIsOpen()) connectModel();
        else TargetDialog.show(session);
    }

    @FXML
    void connectModel() {
        ConnectDialog.show(session);
    }

    @FXML
    void editFormula() {
        files.editFormula();
    }

    @FXML
    void chooseColumns() {
        session.picker().open("Open data").ifPresent(files::chooseColumns);
    }

    @FXML
    void shortcuts() {
        Help.shortcuts(session, bar);
    }

    @FXML
    void welcome() {
        Window window = bar.getScene().getWindow();
        window.fireEvent(new WindowEvent(window, MainWindow.WELCOME));
    }

    @FXML
    void glossary() {
        Help.glossary(session);
    }

    @FXML
    void about() {
        Help.about(session);
    }
}
