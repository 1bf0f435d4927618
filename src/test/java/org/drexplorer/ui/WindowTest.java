package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.ui.control.GlossaryText;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.FilePicker;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.model.ProposalModel;
import org.drexplorer.ui.model.UserPreferences;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.window.MainWindow;
import org.drexplorer.ui.window.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.service.query.NodeQuery;
import org.testfx.util.WaitForAsyncUtils;

/** Opens the real window for each test, and drives it with TestFX's robot. */
abstract class WindowTest extends FxRobot {
    /** The answers that the next file dialogs get. */
    final Deque<Path> picks = new ConcurrentLinkedDeque<>();

    @TempDir
    Path folder;

    Stage stage;
    Session session;

    void open(Scenario scenario) throws Exception {
        open((shown, picker) -> MainWindow.open(shown, scenario, null, picker));
    }

    void open(BiFunction<Stage, FilePicker, Session> window) throws Exception {
        UserPreferences.put("width", 1280);
        UserPreferences.put("height", 800);
        UserPreferences.put("dark", false);
        UserPreferences.put("export", "");
        UserPreferences.put("export format", "");
        FxToolkit.registerPrimaryStage();
        Platform.setImplicitExit(false);
        interact(() -> {
            stage = new Stage();
            session = window.apply(stage, new FilePicker() {
                @Override
                public Optional<Path> open(String title) {
                    return Optional.ofNullable(picks.poll());
                }

                @Override
                public Optional<Path> save(String title, String suggestedName) {
                    return open(title);
                }

                @Override
                public Optional<Path> folder(String title) {
                    return open(title);
                }
            });
        });
        until(() -> run().steps() > 0
                && (lookup("#fileMenu").tryQuery().isPresent()
                        || lookup("#welcome").tryQuery().isPresent()));
    }

    @AfterEach
    void close() throws Exception {
        String errors = fx(() -> lookup("#errorDetails").queryAllAs(TextArea.class).stream()
                .map(TextArea::getText)
                .collect(Collectors.joining()));
        release(new KeyCode[0]).release(new MouseButton[0]);
        interact(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
        assertEquals("", errors);
        until(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().startsWith("dr-")));
        try {
            WaitForAsyncUtils.checkException();
        } catch (Throwable e) {
            throw new AssertionError(e);
        }
    }

    /** The pointer goes straight to its spot, since each point of a path costs a frame. */
    @Override
    public FxRobot clickOn(
            org.testfx.service.query.PointQuery point, org.testfx.robot.Motion motion, MouseButton... buttons) {
        robotContext().getMouseRobot().move(point.query());
        return clickOn(buttons);
    }

    /** Views enable their controls on the frame after a result comes, and a click before that would be lost. */
    @Override
    public FxRobot clickOn(String query, org.testfx.robot.Motion motion, MouseButton... buttons) {
        for (int tries = 0;
                tries < 250
                        && fx(() -> lookup(query)
                                .tryQuery()
                                .filter(Node::isDisabled)
                                .isPresent());
                tries++) sleep(20);
        return super.clickOn(query, motion, buttons);
    }

    <T> T fx(Callable<T> question) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(question));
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

    /** Waits for a condition, which is tested on the JavaFX thread. The limit only ends a test that would hang. */
    void until(Callable<Boolean> condition) {
        for (int tries = 0; !fx(condition); tries++) {
            assertTrue(tries < 9000, "the condition never held");
            sleep(20);
        }
    }

    /** Waits until some label, in any window, holds this text. */
    void untilSaid(String text) {
        until(() -> said(text));
    }

    boolean said(String text) {
        NodeQuery labels = lookup((Node node) -> node instanceof Labeled label
                && label.isVisible()
                && label.getText() != null
                && label.getText().contains(text));
        NodeQuery paragraphs = lookup((Node node) -> node instanceof GlossaryText paragraph
                && paragraph.isVisible()
                && paragraph.getText().contains(text));
        return labels.tryQuery().isPresent() || paragraphs.tryQuery().isPresent();
    }

    /** Presses a dialog's button. A new dialog may still be moving into place, where a click would miss it. */
    void answer(String label) {
        Button button = lookup((Node node) -> node instanceof Button b
                        && label.equals(b.getText())
                        && b.getScene().getWindow() != stage)
                .queryButton();
        interact(button::fire);
    }

    void pause() {
        until(() -> run().running());
        clickOn("#toggle");
        until(() -> !run().running());
    }

    void fill(String query, String text) {
        Node node = lookup(query).query();
        TextInputControl field =
                (TextInputControl) (node instanceof TextInputControl ? node : node.lookup(".text-field"));
        clickOn(field);
        interact(() -> field.setText(text));
    }

    void enter(String query, String text) {
        fill(query, text);
        type(KeyCode.ENTER);
    }

    <T> void choose(String query, int index) {
        ComboBox<T> box = lookup(query).queryComboBox();
        interact(() -> box.getSelectionModel().select(index));
    }

    /** A plot, once it has been drawn. */
    FigureView plot(String id) {
        until(() -> lookup("#" + id)
                .tryQueryAs(FigureView.class)
                .filter(view -> !view.frames().isEmpty())
                .isPresent());
        return lookup("#" + id).query();
    }

    /** The labels of the sides whose data the plot of a lesson's experiment holds. */
    Stream<String> sides() {
        return lookup("#lessonResult").tryQueryAs(FigureView.class).stream()
                .filter(plot -> !plot.frames().isEmpty() && !plot.isDrawing())
                .flatMap(plot -> plot.frames().stream())
                .map(frame -> frame.plot().id());
    }

    Point2D at(FigureView view, int frame, double x, double y) {
        return fx(() -> view.localToScreen(
                view.frames().get(frame).px(x), view.frames().get(frame).py(y)));
    }

    Point2D handle(FigureView view, String id) {
        return fx(() -> view.frames().stream()
                .flatMap(frame -> frame.handles().stream()
                        .filter(handle -> handle.id().equals(id))
                        .map(handle -> handle.on(frame)))
                .map(point -> view.localToScreen(point.getX(), point.getY()))
                .findFirst()
                .orElseThrow());
    }

    /** The headless platform turns no right click into a context menu. */
    FxRobot openMenuOf(FigureView view) {
        Point2D at = fx(() -> view.localToScreen(20, 20));
        return interact(() -> view.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED, 20, 20, at.getX(), at.getY(), false, null)));
    }

    /** Drags a handle to a point of the first plot, and does so again if a new layout moved the handle from under the pointer. */
    void drag(FigureView view, String id, double x, double y, Callable<Boolean> done) {
        for (int tries = 0; tries < 20; tries++) {
            dragTo(handle(view, id), at(view, 0, x, y));
            for (int waits = 0; waits < 100; waits++) {
                if (fx(done)) return;
                sleep(20);
            }
        }
        throw new AssertionError("dragging " + id + " had no effect");
    }

    void dragTo(Point2D from, Point2D to) {
        moveTo(from).press(MouseButton.PRIMARY).moveTo(to).release(MouseButton.PRIMARY);
    }

    Jump.Triple sampledTriple() {
        return (Jump.Triple) run().tuning().jumps().get(0);
    }
}
