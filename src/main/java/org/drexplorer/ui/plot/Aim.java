package org.drexplorer.ui.plot;

import java.util.Comparator;
import java.util.Optional;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Handle;
import org.drexplorer.ui.view.LayoutHold;
import org.jspecify.annotations.Nullable;

/**
 * The handle that the pointer is on, which a press would take. From the moment that the pointer arrives, the plot stays
 * where it is, until the pointer leaves the handle or the user turns to the keys or the wheel.
 */
final class Aim {
    private static final double GRAB_RADIUS = 11;

    /** A hand at rest moves by less than so many pixels. */
    private static final double TREMOR = 3;

    /** A handle, and the plot that it is in. */
    record Grip(Frame frame, Handle handle) {}

    private record Taken(Grip grip, Point2D pointer, LayoutHold hold, Scene scene) {}

    private final FigureView view;
    private final EventHandler<InputEvent> interruption = event -> drop();
    private @Nullable Taken taken;

    Aim(FigureView view) {
        this.view = view;
    }

    /** The handle under the pointer. A pointer at rest keeps its handle, even if a new picture has that elsewhere. */
    Optional<Grip> at(Point2D pointer) {
        if (taken != null && taken.pointer().distance(pointer) < TREMOR) return Optional.of(taken.grip());
        Optional<Grip> nearest = view.frames().stream()
                .flatMap(frame -> frame.handles().stream().map(handle -> new Grip(frame, handle)))
                .filter(grip -> distance(grip, pointer) < GRAB_RADIUS)
                .min(Comparator.comparingDouble(grip -> distance(grip, pointer)))
                .or(() -> view.frames().stream()
                        .filter(frame -> view.gestures().isSlider(frame)
                                && frame.area().contains(pointer.getX(), pointer.getY()))
                        .map(frame -> new Grip(frame, frame.handles().get(0)))
                        .findFirst());
        nearest.ifPresentOrElse(grip -> take(grip, pointer), this::drop);
        return nearest;
    }

    private static double distance(Grip grip, Point2D pointer) {
        return grip.handle().on(grip.frame()).distance(pointer.getX(), pointer.getY());
    }

    private void take(Grip grip, Point2D pointer) {
        if (taken != null) {
            taken = new Taken(grip, pointer, taken.hold(), taken.scene());
            return;
        }
        Scene scene = view.getScene();
        scene.addEventFilter(KeyEvent.KEY_PRESSED, interruption);
        scene.addEventFilter(ScrollEvent.SCROLL, interruption);
        taken = new Taken(grip, pointer, new LayoutHold(view), scene);
    }

    void drop() {
        if (taken == null) return;
        taken.scene().removeEventFilter(KeyEvent.KEY_PRESSED, interruption);
        taken.scene().removeEventFilter(ScrollEvent.SCROLL, interruption);
        taken.hold().release();
        taken = null;
    }
}
