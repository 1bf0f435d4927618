package org.drexplorer.ui.plot;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.concurrent.Worker;
import javafx.event.ActionEvent;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Edits;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.Format;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.PageSize;
import org.drexplorer.figure.Style;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.session.Session;
import org.drexplorer.ui.session.Views;
import org.jspecify.annotations.Nullable;

/** The export dialog: a size, a style and the author's edits, with a live preview. */
public final class ExportController {
    /** A way to save: its name in the list, the suggested file's ending (none for a folder), and the work. */
    private record Way(String title, String ending, boolean pixels, Saver saver) {}

    @FunctionalInterface
    private interface Saver {
        void save(Path target, Page page, Edits edits, Progress progress);
    }

    private final Session session;
    private Supplier<Drawing> drawing = () -> new Drawing("", Figure.message(""), Map.of(), "", false);
    private Page page = PageSize.TWO_COLUMNS.page(0.6, Style.LIGHT);
    private double aspect = 0.6;
    private @Nullable Worker<?> previewing;

    @FXML
    private ComboBox<Way> format;

    @FXML
    private ComboBox<PageSize> size;

    @FXML
    private ComboBox<Style> look;

    @FXML
    private Entry pageWidth;

    @FXML
    private Entry pageHeight;

    @FXML
    private Entry fontSize;

    @FXML
    private Entry dpi;

    @FXML
    private EditFields fields;

    @FXML
    private Label pixels;

    @FXML
    private StackPane frame;

    @FXML
    private ImageView preview;

    ExportController(Session session) {
        this.session = session;
    }

    static void exportFigure(Session session, String name, double aspect, Supplier<Drawing> drawing) {
        show(
                session,
                "Export figure",
                name,
                aspect,
                drawing,
                Arrays.stream(Format.values())
                        .map(format -> new Way(
                                format.name(),
                                format.ending(),
                                format == Format.PNG,
                                (file, page, edits, progress) ->
                                        drawing.get().edited(edits).save(file, page)))
                        .toList());
    }

    /** Offers an animation as a GIF or as frames. The preview is its last frame. */
    public static void exportFilm(Session session, Supplier<Film> film) {
        Supplier<Drawing> last = () -> {
            List<Drawing> frames = film.get().frames();
            return frames.get(frames.size() - 1);
        };
        show(
                session,
                "Export animation",
                "excursion",
                0.48,
                last,
                Stream.concat(
                                Stream.of(new Way(
                                        "Looping GIF",
                                        ".gif",
                                        true,
                                        (file, page, edits, progress) ->
                                                film.get().edited(edits).saveGif(file, page, progress))),
                                Arrays.stream(Format.values())
                                        .map(format -> new Way(
                                                "Numbered frames, " + format,
                                                "",
                                                format == Format.PNG,
                                                (folder, page, edits, progress) -> film.get()
                                                        .edited(edits)
                                                        .saveFrames(folder, format, page, progress))))
                        .toList());
    }

    private static void show(
            Session session, String title, String name, double aspect, Supplier<Drawing> drawing, List<Way> ways) {
        Views.Loaded<ExportController> loaded = Views.load("export", session, ExportController.class);
        ExportController form = loaded.controller();
        ButtonType save = new ButtonType("Save…", ButtonBar.ButtonData.YES);
        ButtonType copy = new ButtonType("Copy", ButtonBar.ButtonData.OTHER);
        Dialog<ButtonType> dialog = session.dialogs().create(title, loaded.root(), save, copy, ButtonType.CANCEL);
        form.onPress(dialog, save, "exportSave", () -> form.save(title, name));
        form.onPress(dialog, copy, "exportCopy", () -> {
            Edits edits = form.fields.edits();
            PlotMenu.copy(session, () -> drawing.get().edited(edits), form.page);
            return true;
        });
        form.begin(drawing, aspect, ways);
        dialog.show();
    }

    /** Enter in a field applies that field, so no button is the default. The dialog stays open if the action declines. */
    private void onPress(Dialog<ButtonType> dialog, ButtonType type, String id, BooleanSupplier action) {
        Button button = (Button) dialog.getDialogPane().lookupButton(type);
        button.setId(id);
        button.setDefaultButton(false);
        button.addEventFilter(ActionEvent.ACTION, event -> {
            if (!action.getAsBoolean()) event.consume();
        });
    }

    private void begin(Supplier<Drawing> source, double shape, List<Way> ways) {
        drawing = source;
        aspect = new Range(0.3, 1.4).clamp(shape);
        Views.list(format, ways, Way::title);
        Views.list(size, List.of(PageSize.values()), PageSize::title);
        Views.list(
                look,
                List.of(Style.values()),
                style -> style.name().charAt(0) + SettingsReader.wordFor(style).substring(1));
        format.setValue(ways.get(0));
        look.setValue(Style.LIGHT);
        size.setValue(PageSize.TWO_COLUMNS);
        format.setOnAction(event -> change(page));
        look.setOnAction(
                event -> change(new Page(page.width(), page.height(), page.dpi(), page.fontSize(), look.getValue())));
        size.setOnAction(event -> applySize());
        fields.setOnChange(() -> change(page));
        pageWidth.setOnEntry(text -> resize(Entry.number(text, Page.MILLIMETRES) * Page.MILLIMETRE, page.height()));
        pageHeight.setOnEntry(text -> resize(page.width(), Entry.number(text, Page.MILLIMETRES) * Page.MILLIMETRE));
        fontSize.setOnEntry(text -> change(
                new Page(page.width(), page.height(), page.dpi(), Entry.number(text, Page.FONT_SIZES), page.style())));
        dpi.setOnEntry(text -> change(new Page(
                page.width(), page.height(), Entry.number(text, Page.RESOLUTIONS), page.fontSize(), page.style())));
        frame.layoutBoundsProperty().addListener((property, before, now) -> change(page));
        applySize();
    }

    /** A wide figure stacks its panels in a single column, and needs the height for that. */
    private void applySize() {
        PageSize chosen = size.getValue();
        if (chosen != null)
            change(chosen.page(
                    chosen == PageSize.ONE_COLUMN ? (aspect < 0.5 ? 1.6 : Math.max(0.8, aspect)) : aspect,
                    look.getValue()));
    }

    private void resize(double width, double height) {
        size.setValue(null);
        change(new Page(width, height, page.dpi(), page.fontSize(), page.style()));
    }

    private void change(Page next) {
        page = next;
        pageWidth.show(Numbers.plain(page.width() / Page.MILLIMETRE, 4));
        pageHeight.show(Numbers.plain(page.height() / Page.MILLIMETRE, 4));
        fontSize.show(Numbers.plain(page.fontSize(), 4));
        dpi.show(Numbers.plain(page.dpi(), 5));
        pixels.setText(
                format.getValue().pixels()
                        ? Math.round(page.width() * page.dpi() / 72) + " × "
                                + Math.round(page.height() * page.dpi() / 72) + " pixels"
                        : "Vector lines and real text");
        double scale = Math.min((frame.getWidth() - 16) / page.width(), (frame.getHeight() - 16) / page.height());
        if (previewing != null) previewing.cancel();
        if (scale <= 0) return;
        double dots = scale * frame.getScene().getWindow().getRenderScaleX();
        Supplier<Drawing> source = drawing;
        Edits edits = fields.edits();
        previewing = session.jobs()
                .run(
                        "Drawing the preview",
                        progress ->
                                FigureView.imageOf(source.get().edited(edits).picture(next, dots)),
                        image -> {
                            preview.setImage(image);
                            preview.setFitWidth(scale * next.width());
                            preview.relocate(
                                    (frame.getWidth() - scale * next.width()) / 2,
                                    (frame.getHeight() - scale * next.height()) / 2);
                        });
    }

    private boolean save(String title, String name) {
        Way way = format.getValue();
        Page chosen = page;
        Edits edits = fields.edits();
        try {
            if (way.pixels()) chosen.checkPixels();
        } catch (BadInput e) {
            pixels.setText("Too large: " + e.reason() + ".");
            return false;
        }
        Optional<Path> target = way.ending().isEmpty()
                ? session.picker().folder(title)
                : session.picker().save(title, name + way.ending());
        target.ifPresent(file -> session.export(file, progress -> {
            way.saver().save(file, chosen, edits, progress);
            return List.of(file);
        }));
        return target.isPresent();
    }
}
