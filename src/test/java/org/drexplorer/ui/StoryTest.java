package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Dots;
import org.drexplorer.figure.Layer;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.chain.Fading;
import org.drexplorer.figure.chain.ModeMarks;
import org.drexplorer.figure.method.WorkedSketch;
import org.drexplorer.figure.table.WorkedFigure;
import org.drexplorer.figure.table.internal.Chances;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.story.Moment;
import org.drexplorer.study.story.internal.Products;
import org.drexplorer.targets.MovableModes;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class StoryTest extends WindowTest {
    private static final Pattern TOLD =
            Pattern.compile("Step ([\\d,]+)(?:, stage ([\\d,]+) of|: stage ([\\d,]+) found|: all ([\\d,]+) stages)");

    private String caption() {
        return lookup("#caption").queryLabeled().getText();
    }

    private List<Mark> marks(String id) {
        return lookup("#" + id).queryAs(FigureView.class).frames().stream()
                .limit(1)
                .flatMap(frame -> frame.plot().marks().stream())
                .map(mark -> mark instanceof Layer.Held held ? held.mark() : mark)
                .toList();
    }

    private static int number(String text) {
        return Integer.parseInt(text.replace(",", ""));
    }

    @Test
    void everyViewOnScreenShowsTheExcursionAndTheStageThatTheCaptionNames() throws Exception {
        open(ScenarioFile.open("lisa"));
        plot("slices");
        interact(() -> currentRun().sampler().nextExcursion(true));
        until(() -> !run().running() && run().counts().excursionsAccepted() == 1);
        RecordedExcursion escape = fx(() -> run().latestExcursion().orElseThrow());
        WorkedTable whole = new WorkedTable(escape.excursion());
        Set<Integer> seen = new TreeSet<>();
        until(() -> {
            Matcher told = TOLD.matcher(caption());
            if (!told.find() || number(told.group(1)) != escape.step()) return false;
            int stage = number(told.group(told.group(2) != null ? 2 : 3));
            Fading path = (Fading) marks("slices").stream()
                    .filter(Fading.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            assertEquals("excursion at step " + escape.step(), path.name());
            assertEquals(stage, path.xs().length);
            assertEquals(escape.excursion().path().get(stage).point()[0], path.xs()[stage - 1]);
            Dots strip = (Dots) marks("strip").get(1);
            assertEquals(List.of("stages of step " + escape.step(), stage), List.of(strip.name(), strip.xs().length));
            if (!marks("alphaTable").isEmpty()) {
                Mark table = marks("alphaTable").get(0);
                assertTrue(table.probe(0, stage)
                        .startsWith("forward α(0→" + stage + ") = " + Chances.full(Products.logAlpha(whole, 0, stage))
                                + "\n"));
                assertEquals("", table.probe(0, stage + 1));
                assertTrue(lookup("#alphaTable")
                        .queryAs(FigureView.class)
                        .frames()
                        .get(0)
                        .y()
                        .range()
                        .contains(stage));
                seen.add(stage);
            }
            if (told.group(2) != null && caption().startsWith("The chain"))
                assertTrue(
                        caption().startsWith("The chain is stuck in mode C, 10²³ times less likely than mode A."),
                        caption());
            return caption().contains("It escaped from mode C.");
        });
        assertTrue(seen.size() > 6 && seen.contains(escape.excursion().stages()), seen.toString());

        clickOn("#excursionTab");
        until(() -> lookup("#worked").queryAs(FigureView.class).drawing().get().figure() instanceof WorkedFigure worked
                && worked.cell().i() == 0
                && worked.cell().j() == escape.excursion().stages()
                && worked.cell().alpha() > 0);
        clickOn("#exploreTab").clickOn("#restartInSecondaryMode");
        untilSaid("The chain is stuck in mode B");
    }

    @Test
    void aClimbingStageIsPlayedBeatByBeatAndWorkedOut() throws Exception {
        open(ScenarioFile.open("islands12"));
        interact(() -> currentRun().sampler().nextExcursion(true));
        until(() -> !run().running() && run().counts().excursionsAccepted() > 0);
        List.of("climbs to a peak", "to the ghost y*", "The ghost climbs too", "was accepted with")
                .forEach(this::untilSaid);
        double alpha =
                fx(() -> run().latestExcursion().orElseThrow().excursion().alpha()[1]);
        clickOn("#excursionTab");
        Supplier<Optional<Moment>> worked = () ->
                lookup("#worked").queryAs(FigureView.class).drawing().get().figure() instanceof WorkedSketch sketch
                        ? Optional.of(sketch.moment())
                        : Optional.empty();
        until(() -> worked.get()
                .filter(moment ->
                        moment.isOver() && moment.sketch().orElseThrow().alpha() == alpha)
                .isPresent());
        clickOn("#cellBack");
        until(() -> worked.get().orElseThrow().beat() == 5);
    }

    @Test
    void aSmallStepIsToldAsTheSamplerTookIt() throws Exception {
        open(ScenarioFile.open("mountains", null, Settings.of(Tuning.PROBABILITY, 0.0)));
        pause();
        Set<Boolean> verdicts = new HashSet<>();
        while (verdicts.size() < 2) {
            int step = fx(() -> run().steps()) + 1;
            clickOn("#step");
            untilSaid("Step " + Numbers.count(step) + " tries a point");
            boolean moved = fx(() -> run().chains().get(0).value(step - 1, 0)
                    != run().chains().get(0).value(step - 2, 0));
            assertEquals(moved, !fx(this::caption).contains("Rejected"));
            verdicts.add(moved);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mountains", "islands"})
    void modesAreDraggedReweightedAddedAndRemoved(String preset) throws Exception {
        open(ScenarioFile.open(preset));
        boolean map = preset.equals("islands");
        Supplier<MovableModes> modes = () -> run().model().movableModes().orElseThrow();
        int count = modes.get().count();
        FigureView target = plot("slices");
        clickOn("#editModes");
        until(() ->
                !target.frames().isEmpty() && !target.frames().get(0).handles().isEmpty());
        drag(target, "move:0", 0.5, map ? 0.5 : Math.log(0.1));
        until(() -> Math.abs(modes.get().centres().get(0).get(0) - 0.5) < 0.03
                && !target.frames().isEmpty()
                && target.frames().get(0).handles().stream()
                        .anyMatch(handle -> handle.id().equals("move:0") && Math.abs(handle.x() - 0.5) < 0.03));
        if (map) drag(target, "weight:0", 0.5 + ModeMarks.ringUnit(run().model()) * Math.sqrt(0.6), 0.5);
        until(() -> Math.abs(modes.get().weights().get(0) - (map ? 0.6 : 0.1)) < 0.04
                && !target.frames().isEmpty());
        clickAt(target, -0.5, map ? -0.9 : -6);
        until(() -> modes.get().count() == count + 1
                && run().running()
                && run().steps() > 0
                && !target.frames().isEmpty()
                && target.frames().get(0).handles().stream()
                        .anyMatch(handle -> handle.id().equals("remove:" + count)));
        pointAt(target, "remove:0");
        clickOn(MouseButton.PRIMARY);
        until(() -> modes.get().count() == count
                && Math.abs(modes.get().centres().get(count - 1).get(0) + 0.5) < 0.03);

        ScenarioFile.save(fx(() -> run().scenario()), folder.resolve("s.toml"));
        assertEquals(
                fx(modes::get),
                ScenarioFile.open(folder.resolve("s.toml").toString())
                        .model()
                        .movableModes()
                        .orElseThrow());
    }

    @Test
    void aPlotFillsTheWindow() throws Exception {
        open(ScenarioFile.open("comb"));
        clickOn("#proposalPlot .fill-button");
        FigureView large = plot("enlarged");
        assertEquals(stage.getScene().getWidth(), large.getWidth());
        drag(large, "mu", 1, 1);
        until(() -> Math.abs(sampledTriple().mu() - 1) < 0.02);
        type(KeyCode.ESCAPE);
        until(() -> lookup("#enlarged").tryQuery().isEmpty());
    }
}
