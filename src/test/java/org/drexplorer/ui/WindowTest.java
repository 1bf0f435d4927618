package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BiFunction;
import java.util.function.Predicate;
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
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.drexplorer.figure.Frame;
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
import org.drexplorer.ui.view.LayoutHold;
import org.drexplorer.ui.view.OnScreen;
import org.drexplorer.ui.window.MainWindow;
import org.drexplorer.ui.window.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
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

    /** A test that opens no window needs the toolkit too, since every test ends by closing the windows. */
    @BeforeAll
    static void startToolkit() throws Exception {
        FxToolkit.registerPrimaryStage();
        Platform.setImplicitExit(false);
    }

    void open(Scenario scenario) throws Exception {
        open((shown, picker) -> MainWindow.open(shown, scenario, null, picker));
    }

    void open(BiFunction<Stage, FilePicker, Session> window) throws Exception {
        UserPreferences.put("width", 1280);
        UserPreferences.put("height", 800);
        UserPreferences.put("dark", false);
        UserPreferences.put("export", "");
        UserPreferences.put("export format", "");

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
        Node node = await(() -> lookup(query).queryAll().stream()
                .filter(each -> OnScreen.of(each).getValue() && !each.isDisabled())
                .findFirst());
        return clickOn(node, motion, buttons);
    }

    /** A person's eye follows a control that a new warning moves. The robot's does not, so the layout waits for it. */
    @Override
    public FxRobot clickOn(Node node, org.testfx.robot.Motion motion, MouseButton... buttons) {
        LayoutHold hold = fx(() -> {
            node.getScene().getRoot().applyCss();
            node.getScene().getRoot().layout();
            return new LayoutHold(node);
        });
        robotContext().getMouseRobot().move(fx(() -> point(node).query()));
        press(buttons.length == 0 ? new MouseButton[] {MouseButton.PRIMARY} : buttons);
        release(new MouseButton[0]);
        return interact(hold::release);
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

    /** Waits for a condition, which is tested on the JavaFX thread. */
    void until(Callable<Boolean> condition) {
        await(() -> Optional.of(condition.call()).filter(held -> held));
    }

    /** Waits for an answer, which is sought on the JavaFX thread. The limit only ends a test that would hang. */
    <T> T await(Callable<Optional<T>> question) {
        for (int tries = 0; tries < Integer.getInteger("tries", 9000); tries++) {
            Optional<T> answer = fx(question);
            if (answer.isPresent()) return answer.get();
            sleep(20);
        }
        throw new AssertionError("the condition never held");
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

    Point2D at(FigureView view, double x, double y) {
        return await(
                () -> view.frames().stream().findFirst().map(frame -> view.localToScreen(frame.px(x), frame.py(y))));
    }

    /** Where a handle is, within its view. For the JavaFX thread. */
    static Optional<Point2D> handle(FigureView view, String id) {
        return view.frames().stream()
                .flatMap(frame -> frame.handles().stream()
                        .filter(handle -> handle.id().equals(id))
                        .map(handle -> handle.on(frame)))
                .map(point -> new Point2D(point.getX(), point.getY()))
                .findFirst();
    }

    /**
     * Puts the pointer on a handle, and returns that spot of the screen. The robot needs several frames to get there, so
     * the view hears of its arrival in the frame in which the handle was seen.
     */
    Point2D pointAt(FigureView view, String id) {
        Point2D spot = await(() -> handle(view, id).filter(view::contains).map(local -> {
            Point2D inScene = view.localToScene(local);
            Point2D onScreen = view.localToScreen(local);
            view.fireEvent(new MouseEvent(
                    MouseEvent.MOUSE_MOVED,
                    inScene.getX(),
                    inScene.getY(),
                    onScreen.getX(),
                    onScreen.getY(),
                    MouseButton.NONE,
                    0,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    false,
                    true,
                    null));
            return onScreen;
        }));
        robotContext().getMouseRobot().move(spot);
        return spot;
    }

    /** The headless platform turns no right click into a context menu. */
    FxRobot openMenuOf(FigureView view) {
        Point2D at = fx(() -> view.localToScreen(20, 20));
        return interact(() -> view.fireEvent(new ContextMenuEvent(
                ContextMenuEvent.CONTEXT_MENU_REQUESTED, 20, 20, at.getX(), at.getY(), false, null)));
    }

    /** Drags a handle to a point of its own plot. */
    void drag(FigureView view, String id, double x, double y) {
        pointAt(view, id);
        press(MouseButton.PRIMARY);
        moveWithin(
                view,
                frame -> frame.handles().stream().anyMatch(handle -> handle.id().equals(id)),
                x,
                y);
        release(MouseButton.PRIMARY);
    }

    /** Clicks on a point of the first plot. */
    void clickAt(FigureView view, double x, double y) {
        LayoutHold hold = fx(() -> new LayoutHold(view));
        moveWithin(view, frame -> true, x, y);
        clickOn(MouseButton.PRIMARY).interact(hold::release);
    }

    /** A picture that was begun before the layout was held may have another size or other axes, so it is waited out. */
    private void moveWithin(FigureView view, Predicate<Frame> which, double x, double y) {
        for (int pictures = 0; pictures < 2; pictures++) {
            List<Frame> seen = fx(view::frames);
            until(() -> !view.isDrawing() || !view.frames().equals(seen));
        }
        robotContext()
                .getMouseRobot()
                .move(await(() -> view.frames().stream()
                        .filter(which)
                        .findFirst()
                        .map(frame -> view.localToScreen(frame.px(x), frame.py(y)))));
    }

    Jump.Triple sampledTriple() {
        return (Jump.Triple) run().tuning().jumps().get(0);
    }
}
