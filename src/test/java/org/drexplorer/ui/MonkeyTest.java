package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.Slider;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.Format;
import org.drexplorer.figure.PageSize;
import org.drexplorer.figure.Style;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.Preset;
import org.drexplorer.io.RunFolder;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.extension.TestWatcher;

/** Thousands of seeded random actions on a running window. {@link WindowTest#close} looks for errors and leaked threads. */
@Tag("slow")
class MonkeyTest extends WindowTest {
    private final UniformRandomProvider random = Streams.of(1, 0);

    private final List<String> actions = new CopyOnWriteArrayList<>();

    /** Threads make the window's state differ from run to run, so the seed alone would not repeat a failure. */
    @RegisterExtension
    final TestWatcher printer = new TestWatcher() {
        @Override
        public void testFailed(ExtensionContext context, Throwable cause) {
            actions.forEach(System.out::println);
        }
    };

    private <T> T noted(T choice) {
        String text = choice instanceof Scenario scenario
                ? scenario.model().title()
                : choice instanceof Node node ? describe(node) : String.valueOf(choice);
        actions.set(actions.size() - 1, actions.get(actions.size() - 1) + " " + text);
        return choice;
    }

    private static String describe(Node node) {
        Node named = Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(each -> each.getId() != null)
                .findFirst()
                .orElse(node);
        return node.getClass().getSimpleName() + " #" + named.getId()
                + (node instanceof Labeled label ? " '" + label.getText() + "'" : "");
    }

    private <T> T any(List<T> choices) {
        return noted(choices.get(random.nextInt(choices.size())));
    }

    private <T extends Node> Optional<T> anyOf(Class<T> type) {
        List<T> nodes = from(stage.getScene().getRoot())
                .lookup((Node node) -> type.isInstance(node) && node.isVisible() && !node.isDisabled())
                .queryAllAs(type)
                .stream()
                .toList();
        return nodes.isEmpty() ? Optional.empty() : Optional.of(any(nodes));
    }

    @Test
    void nothingBreaks() throws Exception {
        List<Scenario> presets = Preset.ALL.stream()
                .map(preset -> ScenarioFile.open(preset.name()))
                .toList();
        open(presets.get(0));
        // Waiting for the window is the cost, so actions come in bursts, as an impatient user's do.
        for (int burst = 0; burst < 250; burst++) {
            int first = 12 * burst;
            fx(() -> {
                for (int action = first; action < first + 12; action++) {
                    int kind = random.nextInt(100);
                    actions.add(action + ", kind " + kind + ":");
                    try {
                        act(kind, presets);
                    } catch (RuntimeException e) {
                        throw new AssertionError(actions.get(action) + " threw " + causeOf(e), e);
                    }
                }
                return true;
            });
            sleep(4);
        }
        interact(() -> currentRun().open(presets.get(1), null));
        until(() -> run().steps() > 10);
    }

    /** The first cause and where it arose, on one line: a handler in FXML wraps it twice, and CI prints little. */
    private static String causeOf(Throwable thrown) {
        if (thrown.getCause() != null) return causeOf(thrown.getCause());
        return thrown + " at "
                + Stream.of(thrown.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("org.drexplorer"))
                        .limit(3)
                        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                        .toList();
    }

    private void act(int kind, List<Scenario> presets) {
        List.copyOf(Window.getWindows()).stream()
                .filter(window -> window != stage && window.getScene().lookup("#errorDetails") == null)
                .forEach(Window::hide);
        if (kind < 2) {
            currentRun().open(any(presets), null);
        } else if (kind < 12) {
            anyOf(TabPane.class)
                    .ifPresent(tabs -> tabs.getSelectionModel()
                            .select(noted(random.nextInt(tabs.getTabs().size())).intValue()));
        } else if (kind < 15) {
            stage.setWidth(noted(random.nextInt(960, 1900)));
            stage.setHeight(noted(random.nextInt(640, 1150)));
        } else if (kind < 35) {
            anyOf(Slider.class)
                    .ifPresent(slider -> slider.setValue(noted(random.nextDouble(slider.getMin(), slider.getMax()))));
        } else if (kind < 50) {
            anyOf(TextField.class).ifPresent(field -> {
                field.setText(any(List.of(
                        "0",
                        "1",
                        "2",
                        "0.5",
                        "-1",
                        "1e-9",
                        "1e9",
                        "NaN",
                        "",
                        "x",
                        "0.999999",
                        "300",
                        "1e-90",
                        "1e90")));
                field.fireEvent(new ActionEvent());
            });
        } else if (kind < 68) {
            // Every plot has the same export button, and its dialog is dear.
            anyOf(ButtonBase.class)
                    .filter(button -> !button.getStyleClass().contains("export-button") || random.nextInt(10) == 0)
                    .ifPresent(ButtonBase::fire);
        } else if (kind < 75) {
            anyOf(ComboBox.class)
                    .filter(box -> !box.getItems().isEmpty())
                    .ifPresent(box -> box.getSelectionModel()
                            .select(noted(random.nextInt(box.getItems().size())).intValue()));
        } else if (kind < 95) {
            KeyCode key = any(List.of(
                    KeyCode.PLUS,
                    KeyCode.MINUS,
                    KeyCode.LEFT,
                    KeyCode.RIGHT,
                    KeyCode.UP,
                    KeyCode.DOWN,
                    KeyCode.H,
                    KeyCode.ENTER,
                    KeyCode.DIGIT0));
            anyOf(FigureView.class)
                    .ifPresent(view -> view.fireEvent(new KeyEvent(
                            KeyEvent.KEY_PRESSED, "", "", key, noted(random.nextBoolean()), false, false, false)));
        } else if (kind < 96) {
            Path file = folder.resolve("figure" + any(List.of(Format.values())).ending());
            anyOf(FigureView.class)
                    .map(FigureView::drawing)
                    .ifPresent(drawing -> jobs().write(
                                    file,
                                    progress -> drawing.get().save(file, PageSize.ONE_COLUMN.page(1, Style.DARK))));
        } else {
            currentRun().sampler().setRunning(true);
        }
    }

    /** The tabs that are out of sight still hold what they showed of the last target. */
    @Test
    void noButtonActsOnWhatItShowedOfAnotherTarget() throws Exception {
        open(ScenarioFile.open("binaries"));
        clickOn("#posteriorTab");
        Button copy = await(() -> lookup("#copyCatalogue").tryQueryAs(Button.class));
        Scenario comb = ScenarioFile.open("comb");
        interact(() -> currentRun().open(comb, null));
        clickOn("#tuneTab").clickOn("#payoffTab");
        Button takeBest =
                await(() -> lookup("#takeBest").tryQueryAs(Button.class).filter(button -> !button.isDisabled()));
        Scenario binaries = ScenarioFile.open("binaries");
        assertEquals(binaries.tuning(), fx(() -> {
            copy.fire();
            currentRun().open(binaries, null);
            takeBest.fire();
            return currentRun().tuning();
        }));
    }

    @Test
    void anUnexpectedErrorShowsItsDetailsAndTheRunCanStillBeSaved() throws Exception {
        open(ScenarioFile.open("mountains"));
        interact(() -> jobs().run("Failing", progress -> List.of().get(0), nothing -> {}));
        until(() -> lookup("#errorDetails")
                .tryQueryAs(TextArea.class)
                .filter(details -> details.getText().contains("IndexOutOfBounds"))
                .isPresent());
        answer("Close");
        interact(() -> currentRun()
                .open(
                        ScenarioFile.open(
                                "formula", null, Settings.of("target.log_density", "-x^2 + 0 * sqrt(y + 4.9)")),
                        null));
        interact(() -> currentRun().speed().set(Double.POSITIVE_INFINITY));
        untilSaid("the log density is NaN at x = ");
        until(() -> Window.getWindows().size() > 1);
        answer("OK");
        picks.add(folder.resolve("run"));
        clickOn("#fileMenu").clickOn("#saveRun");
        untilSaid("Saved run");
        assertEquals(
                fx(() -> run().steps()),
                RunFolder.open(folder.resolve("run"), Progress.NONE).snapshot().steps());
    }

    @Test
    void everyControlHasTextForAScreenReaderAndTakesTheKeyboard() throws Exception {
        open(ScenarioFile.open("lisa"));
        for (Lesson.Tab tab : Lesson.Tab.values()) clickOn("#" + SettingsReader.wordFor(tab) + "Tab");
        Set<Node> controls = fx(() -> lookup((Node node) -> node instanceof Slider
                        || node instanceof ComboBox
                        || node instanceof TextField
                        || node instanceof Button
                        || node instanceof FigureView)
                .queryAll());
        assertTrue(controls.size() > 60);
        for (Node control : controls) {
            assertTrue(control.isFocusTraversable(), control.toString());
            assertFalse(
                    (Objects.toString(control.getAccessibleText(), "")
                                    + (control instanceof Button button ? button.getText() : ""))
                            .isBlank(),
                    control.toString());
        }
    }
}
