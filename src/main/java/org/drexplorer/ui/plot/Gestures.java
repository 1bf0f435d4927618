package org.drexplorer.ui.plot;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Handle;
import org.drexplorer.figure.Scale;
import org.jspecify.annotations.Nullable;

/** What the pointer and the keyboard do on a plot: zoom, pan, drag handles, pick points and read values. */
public final class Gestures {
    /** Hears of a handle that is being dragged to a point. */
    @FunctionalInterface
    public interface Drag {
        void to(String handle, double x, double y);
    }

    /** Hears of a click on a plot. */
    @FunctionalInterface
    public interface Pick {
        void at(String plot, double x, double y);
    }

    /** Hears of a click on a handle, or of the Delete key on the chosen one. */
    @FunctionalInterface
    public interface Tap {
        void on(String handle, boolean delete);
    }

    private final FigureView view;
    private final Aim aim;
    private final Label readout = new Label();
    private Drag onDrag = (handle, x, y) -> {};
    private Pick onPick = (plot, x, y) -> {};
    private Set<String> sliders = Set.of();
    private @Nullable Tap onTap;
    private @Nullable Frame pressed;
    private @Nullable Handle held;
    private int chosenHandle;
    private Point2D pressedAt = Point2D.ZERO;

    Gestures(FigureView view) {
        this.view = view;
        aim = new Aim(view);
        readout.getStyleClass().add("readout");
        readout.setManaged(false);
        readout.setMouseTransparent(true);
        readout.setVisible(false);
        view.setOnMouseMoved(this::hover);
        view.setOnMouseExited(event -> {
            readout.setVisible(false);
            if (held == null) aim.drop();
        });
        view.setOnMousePressed(this::press);
        view.setOnMouseDragged(this::drag);
        view.setOnMouseReleased(this::release);
        view.setOnScroll(this::scroll);
        view.setOnKeyPressed(this::key);
        view.focusedProperty().addListener((property, before, now) -> readout.setVisible(false));
    }

    public void setOnDrag(Drag listener) {
        onDrag = listener;
    }

    public void setOnPick(Pick listener) {
        onPick = listener;
    }

    public void setOnTap(Tap listener) {
        onTap = listener;
    }

    /** Names the plots that are sliders: a press anywhere on one takes its only handle there. */
    public void setSliders(Set<String> plots) {
        sliders = plots;
    }

    boolean isSlider(Frame frame) {
        return sliders.contains(frame.plot().id());
    }

    /** Does whatever another view's gestures do. */
    void copy(Gestures other) {
        onDrag = other.onDrag;
        onPick = other.onPick;
        onTap = other.onTap;
        sliders = other.sliders;
    }

    Label readout() {
        return readout;
    }

    /** The user's zoom. While a handle is held its axes stand still, or it would run away from the pointer. */
    Map<String, Range> ranges() {
        Map<String, Range> ranges = new HashMap<>(view.zoom());
        if (held != null && pressed != null) {
            ranges.put(pressed.x().key(), pressed.x().range());
            ranges.put(pressed.y().key(), pressed.y().range());
        }
        ranges.remove("");
        return ranges;
    }

    private Optional<Frame> frameAt(double x, double y) {
        return view.frames().stream()
                .filter(frame -> frame.area().contains(x, y))
                .findFirst();
    }

    private void hover(MouseEvent event) {
        double x = event.getX();
        double y = event.getY();
        Optional<Aim.Grip> grip = aim.at(new Point2D(x, y));
        Optional<Frame> under = grip.map(Aim.Grip::frame).or(() -> frameAt(x, y));
        view.setCursor(grip.isPresent() ? Cursor.HAND : under.isPresent() ? Cursor.CROSSHAIR : Cursor.DEFAULT);
        showReadout(under.map(frame -> frame.readout(x, y)).orElseGet(() -> meaningAt(x, y)), x, y);
    }

    private void showReadout(String text, double x, double y) {
        readout.setVisible(!text.isEmpty());
        readout.setText(text);
        readout.setWrapText(true);
        double width = Math.min(readout.prefWidth(-1) + 1, view.getWidth() - 4);
        double height = readout.prefHeight(width);
        readout.resizeRelocate(
                Math.max(0, x + 14 + width < view.getWidth() ? x + 14 : x - 10 - width),
                Math.max(0, y + 14 + height < view.getHeight() ? y + 14 : y - 10 - height),
                width,
                height);
    }

    /** The meaning of the axis whose labels are under the pointer. */
    private String meaningAt(double x, double y) {
        for (Frame frame : view.frames()) {
            var area = frame.area();
            if (x > area.getMinX() && x < area.getMaxX() && y > area.getMaxY() && y < area.getMaxY() + 40)
                return frame.x().meaning();
            if (y > area.getMinY() && y < area.getMaxY() && x < area.getMinX() && x > area.getMinX() - 65)
                return frame.y().meaning();
        }
        return "";
    }

    private void press(MouseEvent event) {
        view.requestFocus();
        readout.setVisible(false);
        pressedAt = new Point2D(event.getX(), event.getY());
        boolean primary = event.getButton() == MouseButton.PRIMARY;
        Optional<Aim.Grip> grip = primary ? aim.at(pressedAt) : Optional.empty();
        held = grip.map(Aim.Grip::handle).orElse(null);
        pressed = grip.map(Aim.Grip::frame)
                .or(() -> frameAt(event.getX(), event.getY()).filter(frame -> primary))
                .orElse(null);
        if (held != null && pressed != null && isSlider(pressed)) drag(event);
    }

    /** A plot with the axes that it had when it was pressed, in the place where it is now. */
    private Frame asPlacedNow(Frame frame) {
        return view.frames().stream()
                .filter(now -> now.plot().id().equals(frame.plot().id())
                        && !now.handles().isEmpty())
                .findFirst()
                .map(now -> new Frame(frame.plot(), now.area(), frame.x(), frame.y()))
                .orElse(frame);
    }

    private void drag(MouseEvent event) {
        Frame frame = pressed;
        if (frame == null) return;
        if (held != null) {
            Frame placed = asPlacedNow(frame);
            onDrag.to(
                    held.id(),
                    placed.x().range().clamp(placed.xAt(event.getX() - aside(held, frame))),
                    placed.y().range().clamp(placed.yAt(event.getY())));
        } else if (!event.isStillSincePress()) {
            shift(frame.x(), frame.xFraction(pressedAt.getX()) - frame.xFraction(event.getX()));
            shift(frame.y(), frame.yFraction(pressedAt.getY()) - frame.yFraction(event.getY()));
        }
    }

    /** How far a handle is drawn from its value, to keep clear of another. */
    private static double aside(Handle handle, Frame frame) {
        return handle.on(frame).getX() - frame.px(frame.x().range().clamp(handle.x()));
    }

    private void release(MouseEvent event) {
        Handle tapped = held;
        Frame frame = pressed;
        boolean dragged = held != null && !event.isStillSincePress();
        pressed = null;
        held = null;
        aim.drop();
        if (dragged) {
            view.repaint();
        } else if (frame != null && event.isStillSincePress()) {
            if (tapped != null && onTap != null) onTap.on(tapped.id(), false);
            else if (event.getClickCount() > 1) view.zoom().clear();
            else onPick.at(frame.plot().id(), frame.xAt(event.getX()), frame.yAt(event.getY()));
        }
    }

    /** With Shift only x is zoomed, and with Ctrl only y. */
    private void scroll(ScrollEvent event) {
        frameAt(event.getX(), event.getY()).ifPresent(frame -> {
            double factor = Math.pow(0.995, event.getDeltaY() + (event.isShiftDown() ? event.getDeltaX() : 0));
            if (!event.isControlDown()) magnify(frame.x(), frame.xFraction(event.getX()), factor);
            if (!event.isShiftDown()) magnify(frame.y(), frame.yFraction(event.getY()), factor);
            event.consume();
        });
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) return;
        if (event.isShiftDown() && event.getCode().isArrowKey()) {
            nudge(event.getCode());
            event.consume();
            return;
        }
        switch (event.getCode()) {
            case F -> view.toggleFilling();
            case DELETE ->
                chosen().ifPresent(found -> {
                    if (onTap != null) onTap.on(found.getValue().id(), true);
                });
            case H -> {
                chosenHandle++;
                nudge(KeyCode.H);
            }
            case LEFT, RIGHT ->
                axes(Frame::x).forEach(axis -> shift(axis, event.getCode() == KeyCode.LEFT ? -0.1 : 0.1));
            case UP, DOWN ->
                axes(Frame::y)
                        .forEach(axis -> shift(axis, (event.getCode() == KeyCode.UP) == axis.downwards() ? -0.1 : 0.1));
            case PLUS, ADD, EQUALS -> axes(Frame::x, Frame::y).forEach(axis -> magnify(axis, 0.5, 0.8));
            case MINUS, SUBTRACT -> axes(Frame::x, Frame::y).forEach(axis -> magnify(axis, 0.5, 1.25));
            case DIGIT0, NUMPAD0 -> view.zoom().clear();
            case ENTER ->
                view.frames().stream()
                        .findFirst()
                        .ifPresent(frame -> onPick.at(
                                frame.plot().id(), frame.x().at(0.5), frame.y().at(0.5)));
            default -> {
                return;
            }
        }
        event.consume();
    }

    private Optional<Map.Entry<Frame, Handle>> chosen() {
        List<Map.Entry<Frame, Handle>> all = view.frames().stream()
                .flatMap(frame -> frame.handles().stream().map(handle -> Map.entry(frame, handle)))
                .toList();
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(chosenHandle % all.size()));
    }

    /** Moves the chosen handle a little in the direction of an arrow key, and names it. */
    private void nudge(KeyCode arrow) {
        if (chosen().isEmpty()) return;
        Frame frame = chosen().orElseThrow().getKey();
        Handle handle = chosen().orElseThrow().getValue();
        double x = handle.on(frame).getX() + (arrow == KeyCode.LEFT ? -4 : arrow == KeyCode.RIGHT ? 4 : 0);
        double y = handle.on(frame).getY() + (arrow == KeyCode.UP ? -4 : arrow == KeyCode.DOWN ? 4 : 0);
        showReadout("Shift + arrows move this", x, y);
        if (!arrow.isArrowKey()) return;
        double to = frame.xAt(x - aside(handle, frame));
        // A slider of whole numbers has steps that are longer than a nudge.
        if (isSlider(frame)
                && frame.x().scale() == Scale.LOG
                && to != handle.x()
                && (arrow == KeyCode.LEFT || arrow == KeyCode.RIGHT))
            to = handle.x() + Math.signum(to - handle.x()) * Math.max(1, 0.12 * handle.x());
        onDrag.to(handle.id(), frame.x().range().clamp(to), frame.y().range().clamp(frame.yAt(y)));
    }

    @SafeVarargs
    private Collection<Axis> axes(Function<Frame, Axis>... sides) {
        Map<String, Axis> byKey = new LinkedHashMap<>();
        for (Function<Frame, Axis> side : sides)
            view.frames().stream().map(side).forEach(axis -> byKey.put(axis.key(), current(axis)));
        return byKey.values();
    }

    /** The axis with any zoom that has not been drawn yet. */
    private Axis current(Axis axis) {
        return axis.over(view.zoom().getOrDefault(axis.key(), axis.range()));
    }

    private void shift(Axis axis, double by) {
        if (!axis.key().isEmpty()) view.zoom().put(axis.key(), axis.between(by, 1 + by));
    }

    private void magnify(Axis axis, double about, double factor) {
        if (!axis.key().isEmpty())
            view.zoom().put(axis.key(), current(axis).between(about - about * factor, about + (1 - about) * factor));
    }
}
