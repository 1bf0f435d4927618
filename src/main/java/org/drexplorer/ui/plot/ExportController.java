package org.drexplorer.ui.plot;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.concurrent.Worker;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Printable;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Film;
import org.drexplorer.figure.Format;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.PageSize;
import org.drexplorer.figure.Style;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.figure.catalogue.Description;
import org.drexplorer.figure.catalogue.FigureSet;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.internal.Captions;
import org.drexplorer.figure.catalogue.internal.Gallery;
import org.drexplorer.figure.catalogue.internal.Pace;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Subject;
import org.drexplorer.study.payoff.KnownModes;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.ui.control.Entry;
import org.drexplorer.ui.model.ConsentDialog;
import org.drexplorer.ui.model.CurrentRun;
import org.drexplorer.ui.model.Dialogs;
import org.drexplorer.ui.model.Exporter;
import org.drexplorer.ui.model.FilePicker;
import org.drexplorer.ui.model.Jobs;
import org.drexplorer.ui.model.Notice;
import org.drexplorer.ui.model.UserPreferences;
import org.drexplorer.ui.view.Controls;
import org.jspecify.annotations.Nullable;

/** The export dialog's content: a figure, its page, its author's edits and its caption, with a live preview. */
final class ExportController {
    private static final String FORMAT = "export format";

    private record Preview(
            Image image, Page page, int panels, String misfit, List<String> caption, OptionalInt burnIn) {}

    private final CurrentRun currentRun;
    private final Notice notice;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final FilePicker picker;
    private final Exporter exporter;
    private final ExportOptions choices = new ExportOptions();
    private @Nullable Worker<?> previewing;
    private @Nullable Worker<?> searching;
    private boolean showing;

    /** Of an animation at its own speed, in seconds; 0 for a figure. */
    private double filmLength;

    @FXML
    private ListView<Exportable> gallery;

    @FXML
    private ComboBox<ExportFormat> format;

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
    private Entry speed;

    @FXML
    private Entry seconds;

    @FXML
    private EditFields fields;

    @FXML
    private EditFields samples;

    @FXML
    private Button offeredBurnIn;

    @FXML
    private Label pixels;

    @FXML
    private TextArea figureCaption;

    @FXML
    private TextArea figureCommand;

    @FXML
    private StackPane frame;

    @FXML
    private ImageView preview;

    @FXML
    private Label previewNote;

    @FXML
    private ProgressBar previewProgress;

    ExportController(
            CurrentRun currentRun, Notice notice, Jobs jobs, Dialogs dialogs, FilePicker picker, Exporter exporter) {
        this.currentRun = currentRun;
        this.notice = notice;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.picker = picker;
        this.exporter = exporter;
    }

    void begin(List<Exportable> figures, List<ExportFormat> formats) {
        listFigures(figures);
        Controls.list(format, formats, ExportFormat::title);
        Controls.list(size, List.of(PageSize.values()), PageSize::title);
        Controls.list(
                look,
                List.of(Style.values()),
                style -> style.name().charAt(0) + SettingsReader.wordFor(style).substring(1));
        format.setValue(formats.stream()
                .filter(chosenFormat -> chosenFormat.title().equals(UserPreferences.text(FORMAT)))
                .findFirst()
                .orElse(formats.get(0)));
        format.setOnAction(event -> {
            UserPreferences.put(FORMAT, format.getValue().title());
            refresh();
        });
        look.setOnAction(event -> choose(Recipe.STYLE, look.getValue()));
        size.setOnAction(event -> choose(Recipe.SIZE, size.getValue()));
        pageWidth.setOnEntry(text -> choose(Recipe.WIDTH, Entry.number(text, Page.MILLIMETRES)));
        pageHeight.setOnEntry(text -> choose(Recipe.HEIGHT, Entry.number(text, Page.MILLIMETRES)));
        fontSize.setOnEntry(text -> choose(Recipe.FONT_SIZE, Entry.number(text, Page.FONT_SIZES)));
        dpi.setOnEntry(text -> choose(Recipe.DPI, Entry.number(text, Page.RESOLUTIONS)));
        List.of(pageWidth, pageHeight, fontSize).forEach(Entry::applyWhileTyping);
        fields.connect(choices);
        samples.connectSamples(choices);
        choices.recipe().addListener((property, before, now) -> refresh());
        frame.layoutBoundsProperty().addListener((property, before, now) -> refresh());
        refresh();
    }

    private void listFigures(List<Exportable> figures) {
        gallery.getItems().setAll(figures);
        gallery.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Exportable figure, boolean empty) {
                super.updateItem(figure, empty);
                setText(
                        empty || figure == null
                                ? ""
                                : figure.fileName()
                                                .replaceFirst("^(?:paper-(\\d+)|.*)$", "Fig. $1: ")
                                                .replace("Fig. : ", "")
                                        + figure.title());
            }
        });
        gallery.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            preview.setImage(null);
            if (now != null) choices.turnTo(now.recipe());
        });
        gallery.getSelectionModel().selectFirst();
        Controls.show(gallery, figures.size() > 1);
        if (figures.size() > 1) gallery.getParent().getStyleClass().add("with-gallery");
    }

    private Exportable figure() {
        return gallery.getItems().stream()
                .filter(figure ->
                        figure.recipe().name().equals(choices.recipe().get().name()))
                .findFirst()
                .orElseThrow();
    }

    private void choose(String option, @Nullable Object value) {
        if (!showing && value != null) choices.set(option, value);
    }

    private void showPage(Page page) {
        showing = true;
        boolean custom =
                !choices.get(Recipe.WIDTH, choices.get(Recipe.HEIGHT, "")).isEmpty();
        size.setValue(custom ? null : choices.recipe().get().size());
        look.setValue(page.style());
        showing = false;
        pageWidth.show(Numbers.plain(page.width() / Page.MILLIMETRE, 4));
        pageHeight.show(Numbers.plain(page.height() / Page.MILLIMETRE, 4));
        fontSize.show(Numbers.plain(page.fontSize(), 4));
        dpi.show(Numbers.plain(page.dpi(), 5));
        pixels.setText(format.getValue().describe(page));
    }

    private void offerLatex(boolean table) {
        if (table == format.getItems().contains(ExportFormat.LATEX)) return;
        if (table) {
            format.getItems().add(ExportFormat.LATEX);
        } else {
            if (format.getValue().equals(ExportFormat.LATEX))
                format.setValue(format.getItems().get(0));
            format.getItems().remove(ExportFormat.LATEX);
        }
    }

    private void refresh() {
        Recipe recipe = choices.recipe().get();
        Exportable figure = figure();
        offerLatex(recipe.isTable());
        showPage(recipe.page());
        figureCaption.setText(String.join(" ", Captions.of(figure.title(), recipe, figure.scenario(), List.of())));
        showPace(recipe);
        figureCommand.setText(
                recipe.name().isEmpty()
                        ? "None: the command cannot draw an animation of this excursion, or work that is still going on."
                        : Description.command(recipe.arguments(
                                "scenario.toml",
                                figure.scenario().steps(),
                                figure.fileName() + format.getValue().ending())));
        stopPreview();
        double width = frame.getWidth() - 16;
        double height = frame.getHeight() - 16;
        if (width <= 0 || height <= 0) return;
        double dots = frame.getScene().getWindow().getRenderScaleX();
        ToDoubleFunction<Page> scale = page -> Math.min(width / page.width(), height / page.height());
        Worker<?> work = jobs.run(
                "Drawing the preview",
                progress -> {
                    Drawing drawing = figure.drawer().apply(recipe, progress);
                    Page page = recipe.page(drawing);
                    Drawing.Fit fit = drawing.fit(page);
                    return new Preview(
                            FigureView.imageOf(drawing.picture(page, scale.applyAsDouble(page) * dots)),
                            page,
                            drawing.panels().size(),
                            fit.misfit().orElse(""),
                            Captions.of(
                                    figure.title(), figure.settled().apply(recipe), figure.scenario(), fit.remarks()),
                            figure.betterBurnIn().apply(recipe));
                },
                made -> show(made, scale.applyAsDouble(made.page())),
                this::explain);
        previewing = work;
        previewProgress.progressProperty().bind(work.progressProperty());
        previewProgress.visibleProperty().bind(work.runningProperty());
    }

    private void show(Preview made, double scale) {
        preview.setImage(made.image());
        preview.setFitWidth(scale * made.page().width());
        preview.relocate(
                (frame.getWidth() - scale * made.page().width()) / 2,
                (frame.getHeight() - scale * made.page().height()) / 2);
        showPage(made.page());
        figureCaption.setText(String.join(" ", made.caption()));
        fields.setPanels(made.panels());
        previewNote.setText(made.misfit().isEmpty() ? "" : "Warning: " + made.misfit() + ".");
        made.burnIn().ifPresent(steps -> {
            previewNote.setText(
                    (previewNote.getText() + " Warning: the figure holds steps from before a chain settled.").strip());
            offeredBurnIn.setText("Leave out " + Numbers.count(steps, "step"));
            offeredBurnIn.setOnAction(event -> choices.set(Recipe.BURN_IN, steps));
            offeredBurnIn.setVisible(true);
        });
    }

    /** Takes the figures that need several modes off the list, if a search finds only one. A costly target is not searched for this. */
    void listOnlyFor(Scenario scenario) {
        if (scenario.model().isCostly()
                || gallery.getItems().stream().noneMatch(figure -> Gallery.needsModes(figure.fileName()))) return;
        searching = jobs.run(
                "Looking for modes", progress -> KnownModes.of(scenario).hasChoice(), several -> {
                    if (!several) gallery.getItems().removeIf(figure -> Gallery.needsModes(figure.fileName()));
                });
    }

    /** Offers an animation's speed and its length. */
    void play(Supplier<Film> film) {
        choices.forget();
        speed.setOnEntry(text -> choose(Pace.SPEED, text));
        seconds.setOnEntry(text -> choose(Pace.SECONDS, text));
        searching = jobs.run("Timing the animation", progress -> Pace.length(film.get()), length -> {
            filmLength = length;
            showPace(choices.recipe().get());
        });
    }

    private void showPace(Recipe recipe) {
        boolean played = filmLength > 0 && format.getValue().ending().equals(".gif");
        Controls.show(speed, played);
        Controls.show(seconds, played);
        Pace pace = Pace.of(recipe);
        double length = pace.seconds().orElse(filmLength / pace.speed());
        speed.show(Numbers.plain(filmLength / length, 3));
        seconds.show(Numbers.plain(length, 3));
    }

    void close() {
        stopPreview();
        if (searching != null) searching.cancel();
    }

    private void explain(Throwable failure) {
        preview.setImage(null);
        if (Dialogs.isExpected(failure)) previewNote.setText("It cannot be drawn: " + failure.getMessage() + ".");
        else dialogs.report(failure);
    }

    private void stopPreview() {
        if (previewing != null) previewing.cancel();
        offeredBurnIn.setVisible(false);
        previewNote.setText("");
    }

    @FXML
    void copyCaption() {
        Dialogs.copy(figureCaption.getText());
    }

    @FXML
    void copyCommand() {
        Dialogs.copy(figureCommand.getText());
    }

    void copy() {
        Recipe recipe = choices.recipe().get();
        Exportable figure = figure();
        PlotMenu.copy(jobs, progress -> {
            Drawing drawing = figure.drawer().apply(recipe, progress);
            return drawing.picture(recipe.page(drawing));
        });
    }

    /** Returns whether a file was chosen. */
    boolean save(String title) {
        ExportFormat chosenFormat = format.getValue();
        Recipe recipe = choices.recipe().get();
        Exportable figure = figure();
        try {
            if (chosenFormat.format() == Format.PNG) recipe.page().checkPixels();
        } catch (BadInput e) {
            previewNote.setText("Too large: " + e.reason() + ".");
            return false;
        }
        Optional<Path> target = chosenFormat.ending().isEmpty()
                ? picker.folder(title)
                : picker.save(title, figure.fileName() + chosenFormat.ending());
        target.ifPresent(file -> exporter.export(file, progress -> {
            Drawing drawing = figure.drawer().apply(recipe, progress);
            chosenFormat.saver().save(file, recipe, drawing, progress);
            return List.of(file);
        }));
        return target.isPresent();
    }

    /** Writes the whole catalogue for the open run, with the present look. Returns whether a folder was chosen. */
    boolean saveAll() {
        // The gallery's figures of the posterior all begin with the same burn-in.
        Recipe shared = gallery.getItems().stream()
                .map(Exportable::recipe)
                .filter(recipe -> gallery.getItems().size() > 1 && recipe.burnIn() > 0)
                .findFirst()
                .map(recipe -> choices.look().with(Recipe.BURN_IN, recipe.burnIn()))
                .orElse(choices.look());
        Format kind = format.getValue().format();
        Snapshot run = currentRun.snapshot().get();
        Optional<Path> target = picker.folder("Export every figure into a folder");
        target.ifPresent(folder -> exporter.export(folder, progress -> {
            List<Path> replaced = FigureSet.replaced(folder, kind);
            if (!replaced.isEmpty())
                new ConsentDialog(dialogs)
                        .require(
                                "Replace earlier figures?",
                                Printable.of(folder.toString()) + " already holds "
                                        + Numbers.count(replaced.size(), "exported figure")
                                        + " that would be replaced: "
                                        + replaced.stream()
                                                .map(file -> String.valueOf(file.getFileName()))
                                                .collect(Collectors.joining(", "))
                                        + ".",
                                "Replace");
            Subject subject = Subject.of(run, Progress.NONE);
            List<Catalogue.Entry> entries = Gallery.entries(subject);
            List<String> warnings = new ArrayList<>();
            List<Path> written = Gallery.save(
                    entries,
                    shared,
                    entry -> {
                        progress.reach((double) entries.indexOf(entry) / entries.size());
                        return subject;
                    },
                    folder,
                    kind,
                    warnings::add,
                    (figure, caption) -> {});
            Platform.runLater(() -> notice.set(String.join("\n", warnings)));
            return written;
        }));
        return target.isPresent();
    }
}
