package org.drexplorer.ui.window;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;
import org.drexplorer.ui.learn.LearnController;
import org.drexplorer.ui.plot.FigureView;
import org.drexplorer.ui.session.Session;

/** Single keys for presentation mode. They leave typing in a field alone. */
record PresenterKeys(Session session, TabPane tabs, LearnController learn) implements EventHandler<KeyEvent> {
    @Override
    public void handle(KeyEvent event) {
        if (!session.look().presenting().get()
                || event.getTarget() instanceof TextInputControl
                || event.isShortcutDown()
                || event.isAltDown()) return;
        switch (event.getCode()) {
            case SPACE -> session.toggleRunning();
            case N -> session.sampler().nextExcursion(false);
            case S -> session.sampler().step();
            case P -> session.look().sliders().set(!session.look().sliders().get());
            case PAGE_DOWN -> learn.advance();
            case PAGE_UP -> learn.back();
            case F ->
                plots().filter(Node::isHover)
                        .findFirst()
                        .or(() -> plots().findFirst())
                        .ifPresent(FigureView::toggleFilling);
            case ESCAPE ->
                enlarged()
                        .ifPresentOrElse(
                                FigureView::toggleFilling,
                                () -> session.look().presenting().set(false));
            default -> {
                if (!event.getCode().isDigitKey()) return;
                int index = event.getCode()
                                .getName()
                                .charAt(event.getCode().getName().length() - 1)
                        - '1';
                if (index < 0 || index >= tabs.getTabs().size()) return;
                tabs.getSelectionModel().select(index);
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
