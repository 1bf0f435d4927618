package org.drexplorer.ui.window;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import org.drexplorer.ui.learn.LessonModel;
import org.drexplorer.ui.model.Appearance;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.plot.FigureView;

/** Single keys for presentation mode. They leave typing in a field alone. */
record PresenterKeys(CurrentRun currentRun, Appearance appearance, LessonModel lessons, TabPane tabs)
        implements EventHandler<KeyEvent> {
    @Override
    public void handle(KeyEvent event) {
        if (!appearance.presenting().get()
                || event.getTarget() instanceof TextInputControl
                || event.isShortcutDown()
                || event.isAltDown()) return;
        switch (event.getCode()) {
            case SPACE -> currentRun.toggleRunning();
            case N -> currentRun.sampler().nextExcursion(false);
            case S -> currentRun.sampler().step();
            case P -> appearance.sliders().set(!appearance.sliders().get());
            case PAGE_DOWN -> lessons.advance();
            case PAGE_UP -> lessons.back();
            case F ->
                plots().filter(Node::isHover)
                        .findFirst()
                        .or(() -> plots().findFirst())
                        .ifPresent(FigureView::toggleFilling);
            case ESCAPE ->
                enlarged()
                        .ifPresentOrElse(
                                FigureView::toggleFilling,
                                () -> appearance.presenting().set(false));
            default -> {
                if (!event.getCode().isDigitKey()) return;
                int index = event.getCode()
                                .getName()
                                .charAt(event.getCode().getName().length() - 1)
                        - '1';
                if (index < 0 || index >= Tabs.ALL.size()) return;
                MainWindow.select(tabs, Tabs.ALL.get(index).name());
            }
        }
        event.consume();
    }

    private Optional<FigureView> enlarged() {
        return Optional.ofNullable((FigureView) tabs.getScene().lookup("#enlarged"));
    }

    private Stream<FigureView> plots() {
        return FigureView.within(tabs.getSelectionModel().getSelectedItem().getContent());
    }
}
