package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.TransferMode;
import org.drexplorer.cli.Shell;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.ui.model.InputFiles;
import org.drexplorer.ui.plot.ExportDialog;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ExportDialogTest extends WindowTest {
    @BeforeEach
    void openMountains() throws Exception {
        open(ScenarioFile.open("mountains"));
        pause();
    }

    /** The headless platform has no file manager to drag from, so the window gets the event that one would cause. */
    private void drop(Path file) {
        Node target = lookup("#toggle").query();
        interact(() -> {
            Dragboard board =
                    DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
            board.setContent(Map.of(DataFormat.FILES, List.of(file.toFile())));
            target.fireEvent(
                    new DragEvent(DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, target, null));
        });
        untilPreviewed();
    }

    private void untilPreviewed() {
        until(() -> lookup("#preview")
                        .tryQueryAs(ImageView.class)
                        .map(ImageView::getImage)
                        .isPresent()
                && jobs().running().isEmpty());
    }

    private String saved(int format, String name) throws IOException {
        choose("#format", format);
        picks.add(folder.resolve(name));
        interact(lookup("#exportSave").queryButton()::fire);
        untilSaid("Saved " + name);
        return Files.readString(folder.resolve(name));
    }

    private String text(String area) {
        return fx(() -> lookup(area).<TextArea>query().getText());
    }

    private void exportAll(String button) {
        interact(() -> session.get(ExportDialog.class).gallery());
        untilPreviewed();
        choose("#format", 1);
        picks.add(folder);
        interact(lookup("#exportAll").queryButton()::fire);
        untilSaid("1 exported figure that would be replaced: overview.svg");
        answer(button);
    }

    @Test
    void exportAllAsksBeforeItReplacesAFigure() throws IOException {
        Path earlier = folder.resolve("overview.svg");
        Shell.ok("figure", "proposal", "--out", earlier);
        String before = Files.readString(earlier);
        exportAll("Cancel");
        until(() -> jobs().running().isEmpty());
        assertEquals(before, Files.readString(earlier));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(List.of(earlier), files.toList());
        }

        exportAll("Replace");
        // The later figures take a minute to measure.
        until(() -> Files.exists(folder.resolve("traces.svg")));
        interact(() -> List.copyOf(jobs().running()).forEach(job -> job.cancel()));
        assertNotEquals(before, Files.readString(earlier));
    }

    @Test
    void aDroppedCornerPlotOffersItsBurnInAndOtherParameters() throws IOException {
        Path figure = folder.resolve("a.svg");
        Shell.ok("figure", "corner", "lisa", "--steps", 12_000, "--burn-in", 0, "--out", figure);
        drop(figure);
        assertTrue(text("#figureCaption").contains("before a chain settled"));
        assertTrue(fx(() -> said("Leave out 6,400 steps")));
        interact(lookup("#offeredBurnIn").queryButton()::fire);
        enter("#editColumns", "amplitude, inclination");
        clickOn("#editIntervals");
        untilPreviewed();
        assertFalse(text("#figureCaption").contains("before a chain settled"));
        String svg = saved(1, "b.svg");
        assertTrue(svg.contains("Steps 6,401 to 12,000") && svg.contains("amplitude = ") && !svg.contains(">θ<"));
    }

    @Test
    void aFigureOfChainFilesIsDrawnAgainAndItsTableIsSavedAsLatex() throws IOException {
        Path chain = Files.writeString(
                folder.resolve("c.csv"),
                IntStream.range(0, 100)
                        .mapToObj(n -> Math.sin(n) + "," + Math.cos(n * n) + "\n")
                        .collect(Collectors.joining("", "a_1,b\n", "")));
        interact(() -> session.get(InputFiles.class).chainFiles().setAll(chain));
        plot("chainCorner");
        interact(plot("chainCorner")::export);
        untilPreviewed();
        assertTrue(text("#figureCommand").contains("figure corner c.csv "), text("#figureCommand"));
        String first = saved(1, "a.svg");
        Shell.ok("figure", "--from", folder.resolve("a.svg"), "--out", folder.resolve("b.svg"));
        assertEquals(first, Files.readString(folder.resolve("b.svg")));

        Shell.ok("figure", "summary", chain, "--out", folder.resolve("summary.pdf"));
        drop(folder.resolve("summary.pdf"));
        assertTrue(text("#figureCaption").contains("The samples are from c.csv."));
        assertTrue(saved(3, "t.tex").contains("a\\_1 & "));
    }

    private void showEdits() {
        interact(() ->
                lookup(".export-pages").<TabPane>query().getSelectionModel().select(1));
    }

    @Test
    void whatBelongsToOneFigureIsNotRememberedAndCopyKeepsWhatWasTyped() {
        interact(plot("traces")::export);
        untilPreviewed();
        choose("#size", 0);
        enter("#dpi", "100");
        showEdits();
        clickOn("#chainLayer");
        clickOn(fx(() -> lookup("#editTitle").query().lookup(".text-field"))).write("Mine");
        until(() -> text("#figureCommand").contains("--title=Mine"));
        interact(lookup("#exportCopy").queryButton()::fire);
        untilSaid("Copied the figure");
        assertTrue(text("#figureCommand").matches(".*--layers=.*--title=Mine.*"));
        answer("Cancel");

        interact(plot("traces")::export);
        untilPreviewed();
        String command = text("#figureCommand");
        assertTrue(command.contains("--size=one-column") && !command.matches(".*(--layers|--dpi|--title).*"), command);
    }

    @Test
    void theGalleryHasWhatSuitsTheRunWithTheChosenBurnIn() {
        interact(() -> {
            session.get(ExportDialog.class).burnIn().set(7);
            session.get(ExportDialog.class).gallery();
        });
        untilPreviewed();
        ListView<?> gallery = lookup("#gallery").queryListView();
        List<String> names = new ArrayList<>();
        for (int k = 0; k < gallery.getItems().size(); k++) {
            int row = k;
            interact(() -> gallery.getSelectionModel().select(row));
            String command = text("#figureCommand");
            names.add(command.split(" ", -1)[4]);
            assertEquals(
                    command.matches(".* figure (corner|autocorrelation|summary) .*"),
                    command.contains("--burn-in=7"),
                    command);
        }
        assertTrue(names.containsAll(List.of("corner", "payoff", "paper-10")), names.toString());
        assertTrue(Collections.disjoint(names, List.of("binaries", "catalogue", "measured-map")), names.toString());
    }
}
