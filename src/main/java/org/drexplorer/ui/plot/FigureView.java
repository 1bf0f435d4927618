package org.drexplorer.ui.plot;

import java.nio.IntBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.geometry.Bounds;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Picture;
import org.drexplorer.figure.Style;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Shows a figure. It is built and drawn on the painter's thread, and the JavaFX thread only swaps in the finished
 * pixels. Nothing is redrawn unless something changed, and a request made during a drawing replaces any before it.
 */
public final class FigureView extends Region {
    private record Message(String message) implements PlotContent {
        @Override
        public Figure figure() {
            return Figure.message(message);
        }
    }

    /** Differs from every message, so that even an empty one replaces the picture of a discarded run. */
    private static final PlotContent NOTHING = () -> Figure.message("");

    private final ImageView image = new ImageView();
    private final ObservableMap<String, Range> zoom = FXCollections.observableHashMap();
    private final Gestures gestures;
    private @Nullable Plots plots;
    private @Nullable Scenario source;
    private @Nullable BiFunction<Recipe, Figure, Drawing> exportDrawer;
    private PlotContent content = NOTHING;
    private List<Frame> frames = List.of();
    private Figure onScreen = NOTHING.figure();
    private String title = "";
    private @Nullable NamedPlot plot;

    private final Button fill = new Button("⤢");
    private final Button export = new Button("⇩");
    /** The copy of this view that fills the window, and in that copy the view that it stands for. */
    private @Nullable FigureView enlarged;

    private @Nullable FigureView original;
    private double smallestText = Double.POSITIVE_INFINITY;
    /** Puts on screen a picture that is drawn and waiting. */
    private @Nullable Runnable finished;

    private boolean waitsForOthers;
    private int generation;
    private boolean painting;
    private boolean dirty;

    /** Whether the figure ends above the buttons. It stays so until the size changes, or a live figure would jump about. */
    private boolean clearsButtons;

    public FigureView() {
        getStyleClass().add("figure-view");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp(
                "Arrow keys pan, plus and minus zoom, 0 shows all, F fills the window, H picks a handle, Shift with an arrow moves it, and the menu key exports.");
        setMinSize(60, 60);
        setPrefSize(200, 150);
        image.setManaged(false);
        getChildren().add(image);
        gestures = new Gestures(this);
        fill.getStyleClass().addAll("flat", "fill-button");
        fill.setAccessibleText("Fill the window with this plot, or go back");
        explain(fill, "Fill the window, or go back (F)");
        fill.setOnAction(event -> toggleFilling());
        export.getStyleClass().addAll("flat", "export-button");
        export.setAccessibleText("Export this figure");
        explain(export, "Export this figure");
        getChildren().addAll(export, fill, gestures.readout());
        // A figure that is ready before its dialog opens is drawn when it does.
        sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::showingProperty)
                .addListener((property, before, now) -> repaint());
        // Until its new picture is ready, a view that has shrunk still holds the old and larger one.
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
        ChangeListener<Bounds> resized = (property, before, now) -> {
            clearsButtons = false;
            repaint();
        };
        List.of(this, fill).forEach(part -> part.layoutBoundsProperty().addListener(resized));
        zoom.addListener((InvalidationListener) change -> repaint());
    }

    /** A tooltip is a window of its own, so it is made only when the pointer comes. */
    private void explain(Button button, String text) {
        hoverProperty().addListener((property, before, now) -> {
            if (button.getTooltip() == null) button.setTooltip(new Tooltip(text));
        });
    }

    /** Connects the view to the window's look, and gives it the context menu of every plot. */
    public void attach(Plots owner) {
        plots = owner;
        ChangeListener<Object> restyle = (property, before, now) -> repaint();
        getProperties().put("restyle", restyle);
        owner.appearance.dark().addListener(new WeakChangeListener<>(restyle));
        owner.appearance.fontSize().addListener(new WeakChangeListener<>(restyle));
        ChangeListener<Object> discard = (property, before, now) -> release();
        getProperties().put("discard", discard);
        owner.currentRun.runsBegun().addListener(new WeakChangeListener<>(discard));
        Runnable dialog = owner.menu.install(this);
        export.setOnAction(event -> dialog.run());
    }

    /** Opens the export dialog. */
    public void export() {
        export.fire();
    }

    /** The plot that fills the window, or else those that show within a part of it, the largest first. */
    public static Stream<FigureView> within(Node part) {
        if (part.getScene().lookup("#enlarged") instanceof FigureView enlarged) return Stream.of(enlarged);
        return part.lookupAll(".figure-view").stream()
                .map(FigureView.class::cast)
                .filter(view -> Stream.<Node>iterate(view, Objects::nonNull, Node::getParent)
                        .allMatch(Node::isVisible))
                .sorted(Comparator.comparingDouble(view -> -view.getWidth() * view.getHeight()));
    }

    /** A figure holds the samples that it shows, and a hidden view would keep a discarded run in memory through it. */
    private void release() {
        reveal();
        generation++;
        content = NOTHING;
        onScreen = NOTHING.figure();
        frames = List.of();
        dirty = false;
        if (enlarged != null) enlarged.release();
    }

    @Override
    protected void layoutChildren() {
        fill.autosize();
        fill.relocate(getWidth() - fill.getWidth() - 1, getHeight() - fill.getHeight() - 1);
        export.autosize();
        export.relocate(fill.getLayoutX() - export.getWidth(), fill.getLayoutY());
    }

    /** Lets this plot fill its window, or goes back. */
    public void toggleFilling() {
        if (original != null) {
            original.toggleFilling();
        } else if (enlarged != null) {
            Bindings.unbindContentBidirectional(enlarged.zoom, zoom);
            ((Pane) enlarged.getParent()).getChildren().remove(enlarged);
            enlarged = null;
            requestFocus();
            repaint();
        } else if (plots != null && getScene() != null && getScene().getRoot() instanceof Pane root) {
            enlarged = copyOver(root, plots);
        }
    }

    private FigureView copyOver(Pane root, Plots owner) {
        FigureView copy = new FigureView();
        copy.original = this;
        copy.source = source;
        copy.exportDrawer = exportDrawer;
        copy.setId("enlarged");
        copy.setTitle(title);
        copy.attach(owner);
        copy.gestures.copy(gestures);
        Bindings.bindContentBidirectional(copy.zoom, zoom);
        copy.fill.setText("Back (Esc)");
        copy.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() != KeyCode.ESCAPE) return;
            toggleFilling();
            event.consume();
        });
        copy.setManaged(false);
        InvalidationListener fit = change -> copy.resize(root.getWidth(), root.getHeight());
        copy.getProperties().put("fit", fit);
        root.layoutBoundsProperty().addListener(new WeakInvalidationListener(fit));
        root.getChildren().add(copy);
        fit.invalidated(root.layoutBoundsProperty());
        copy.change(content);
        copy.requestFocus();
        return copy;
    }

    /** From now on, a finished picture waits for {@link #reveal}, so that several views can change in the same frame. */
    public void waitForOthers() {
        waitsForOthers = true;
    }

    public boolean isDrawing() {
        return painting && finished == null;
    }

    public void reveal() {
        Runnable swap = finished;
        finished = null;
        if (swap != null) swap.run();
    }

    /** The font size of the smallest text in the picture on screen. */
    public double smallestText() {
        return smallestText;
    }

    public String getTitle() {
        return title;
    }

    public void setTitle(String title) {
        this.title = title;
        setAccessibleText("Plot: " + title);
    }

    /** Takes its title, and the name by which a lesson asks for it, from a row of the table of plots. */
    public void setPlot(NamedPlot row) {
        plot = row;
        setTitle(row.label());
        if (!row.lessonName().isEmpty()) setUserData(row.lessonName());
    }

    public @Nullable NamedPlot getPlot() {
        return plot;
    }

    /** Draws it, unless it equals what is shown already. */
    public <C extends Record & PlotContent> void show(C wanted) {
        change(wanted);
    }

    public void showMessage(String message) {
        show(new Message(message));
    }

    private void change(PlotContent wanted) {
        if (!wanted.equals(content)) {
            content = wanted;
            setAccessibleText(wanted.text().orElse("Plot: " + title));
            dirty = true;
        }
        if (enlarged != null) enlarged.change(wanted);
        else if (dirty) repaint();
    }

    /** The user's ranges, by axis key. */
    public ObservableMap<String, Range> zoom() {
        return zoom;
    }

    /** The figure whose pixels are on screen now, which may be behind the one that was last asked for. */
    public Figure onScreen() {
        return enlarged != null ? enlarged.onScreen : onScreen;
    }

    /** The plots that are on screen now. */
    public List<Frame> frames() {
        return enlarged != null ? enlarged.frames : frames;
    }

    public Gestures gestures() {
        return gestures;
    }

    /** Names the scenario that the figure comes from, where that is not the open run's. */
    public void setSource(Scenario scenario) {
        source = scenario;
    }

    /** Says how to export a figure that no scenario made. */
    public void setExportDrawer(BiFunction<Recipe, Figure, Drawing> drawer) {
        exportDrawer = drawer;
    }

    /** What is on screen now, to be made on another thread. */
    public Supplier<Drawing> drawing() {
        Exportable now = exportable();
        return () -> now.drawer().apply(now.recipe(), Progress.NONE);
    }

    Exportable exportable() {
        PlotContent maker = content;
        Recipe shown = maker.recipe().zoomed(zoom).with(Viewpoint.ASPECT, Numbers.round(getHeight() / getWidth(), 2));
        Snapshot run = Objects.requireNonNull(plots).currentRun.snapshot().get();
        long steps = Long.parseLong(shown.options().getOrDefault(Viewpoint.STEPS, Integer.toString(run.steps())));
        Scenario scenario = source != null ? source : run.scenario().withSteps(steps);
        BiFunction<Recipe, Figure, Drawing> drawer =
                exportDrawer != null ? exportDrawer : (chosen, made) -> chosen.drawing(made, scenario);
        return new Exportable(
                title,
                title.toLowerCase(Locale.ROOT).replace(' ', '-'),
                shown.without(Viewpoint.STEPS),
                scenario,
                (chosen, progress) -> drawer.apply(chosen, maker.figure()));
    }

    /** Wraps a picture's pixels for JavaFX, without copying them. Safe on any thread. */
    public static Image imageOf(Picture picture) {
        int[] pixels = picture.pixels();
        if (!picture.image().getColorModel().hasAlpha())
            for (int k = 0; k < pixels.length; k++) pixels[k] |= 0xff000000;
        return new WritableImage(new PixelBuffer<>(
                picture.image().getWidth(),
                picture.image().getHeight(),
                IntBuffer.wrap(pixels),
                PixelFormat.getIntArgbPreInstance()));
    }

    void repaint() {
        Plots owner = plots;
        dirty = true;
        if (owner == null
                || painting
                || getWidth() < 2
                || getHeight() < 2
                || getScene() == null
                || getScene().getWindow() == null
                || !getScene().getWindow().isShowing()) return;
        dirty = false;
        painting = true;
        double width = Math.floor(getWidth());
        double height = Math.floor(getHeight());
        double scale = getScene().getWindow().getRenderScaleX();
        double em = owner.appearance.fontSize().get();
        Style style = owner.appearance.style();
        PlotContent maker = content;
        Map<String, Range> ranges = gestures.ranges();
        int begun = generation;
        double cornerWidth = fill.isVisible() ? fill.prefWidth(-1) + export.prefWidth(-1) + 1 : 0;
        double cornerHeight = Math.ceil(fill.prefHeight(-1)) + 1;
        double above = Math.max(2, height - cornerHeight + Math.floor(0.3 * em));
        boolean cleared = clearsButtons;
        owner.painter.execute(() -> {
            try {
                Figure made = maker.figure();
                Picture first = Picture.of(made, width, cleared ? above : height, scale, em, style, ranges);
                boolean covered = !cleared && isDrawnInCorner(first, scale * cornerWidth, scale * cornerHeight);
                Picture picture = covered ? Picture.of(made, width, above, scale, em, style, ranges) : first;
                Image pixels = imageOf(picture);
                Platform.runLater(() -> {
                    finished = () -> {
                        smallestText = picture.smallestText();
                        if (begun == generation) onScreen = made;

                        if (covered && width == Math.floor(getWidth()) && height == Math.floor(getHeight()))
                            clearsButtons = true;
                        present(
                                pixels,
                                begun == generation ? picture.frames() : List.of(),
                                width,
                                cleared || covered ? above : height);
                    };
                    if (!waitsForOthers || begun != generation) reveal();
                });
            } catch (RuntimeException | Error e) {
                Platform.runLater(() -> painting = false);
                owner.dialogs.report(e);
            }
        });
    }

    /** Whether anything is drawn in so many pixels at the bottom right. The very last one is always in the margin. */
    private static boolean isDrawnInCorner(Picture picture, double across, double up) {
        int width = picture.image().getWidth();
        int height = picture.image().getHeight();
        int[] pixels = picture.pixels();
        for (int y = (int) Math.max(0, height - up); y < height; y++)
            for (int x = (int) Math.max(0, width - across); x < width; x++)
                if (pixels[y * width + x] != pixels[pixels.length - 1]) return true;
        return false;
    }

    private void present(Image pixels, List<Frame> placed, double width, double height) {
        image.setImage(pixels);
        image.setFitWidth(width);
        image.setFitHeight(height);
        frames = placed;
        painting = false;
        if (dirty) repaint();
    }
}
