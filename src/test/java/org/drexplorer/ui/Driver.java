package org.drexplorer.ui;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.stage.Stage;
import org.drexplorer.figure.Picture;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.model.SystemPicker;
import org.drexplorer.ui.model.UserPreferences;
import org.drexplorer.ui.window.MainWindow;
import org.drexplorer.ui.window.Session;
import org.testfx.util.WaitForAsyncUtils;

/** The real window on a real display, for the tools that photograph and time it. */
final class Driver {
    final Stage stage;
    final Session session;

    Driver(Scenario scenario, int width, int height) {
        Platform.startup(() -> {});
        UserPreferences.put("width", width);
        UserPreferences.put("height", height);
        UserPreferences.put("dark", false);
        stage = ask(Stage::new);
        session = ask(() -> MainWindow.open(stage, scenario, null, new SystemPicker(stage)));
        until(() -> stage.getScene().lookup("#fileMenu") != null);
        pause(1);
    }

    static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    static void tell(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    static void pause(double seconds) {
        WaitForAsyncUtils.sleep((long) (1000 * seconds), TimeUnit.MILLISECONDS);
    }

    void until(BooleanSupplier condition) {
        while (!ask(condition::getAsBoolean)) pause(0.001);
    }

    CurrentRun currentRun() {
        return session.get(CurrentRun.class);
    }

    ProposalModel proposal() {
        return session.get(ProposalModel.class);
    }

    Appearance appearance() {
        return session.get(Appearance.class);
    }

    Jobs jobs() {
        return session.get(Jobs.class);
    }

    Snapshot run() {
        return currentRun().snapshot().get();
    }

    void select(String tabId) {
        tell(() -> stage.getScene().getRoot().lookupAll(".tab-pane").stream()
                .map(TabPane.class::cast)
                .toList()
                .forEach(pane -> pane.getTabs().stream()
                        .filter(tab -> tabId.equals(tab.getId()))
                        .forEach(pane.getSelectionModel()::select)));
        pause(0.7);
    }

    void press(String query) {
        tell(() -> ((ButtonBase) stage.getScene().lookup(query)).fire());
        pause(0.2);
    }

    void menu(String itemId) {
        tell(() -> ((MenuBar) stage.getScene().lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> itemId.equals(item.getId()))
                        .forEach(MenuItem::fire));
    }

    void runTo(int steps) {
        tell(() -> {
            currentRun().speed().set(Double.POSITIVE_INFINITY);
            currentRun().sampler().setRunning(true);
        });
        until(() -> run().steps() >= steps);
    }

    BufferedImage grab() {
        WritableImage shot = ask(() -> stage.getScene().snapshot(null));
        int width = (int) shot.getWidth();
        BufferedImage image = new BufferedImage(width, (int) shot.getHeight(), BufferedImage.TYPE_INT_RGB);
        shot.getPixelReader()
                .getPixels(
                        0,
                        0,
                        width,
                        image.getHeight(),
                        PixelFormat.getIntArgbInstance(),
                        new Picture(image, List.of()).pixels(),
                        0,
                        width);
        return image;
    }
}
