package org.drexplorer.ui;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.Parameter;
import org.drexplorer.mcmc.Sampler;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.Settings;
import org.drexplorer.ui.plot.FigureView;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class OwnProblemTest extends WindowTest {
    private void visitEveryTab(boolean severalModes) {
        Map.of(
                        "#exploreTab",
                        "slices",
                        "#excursionTab",
                        "path",
                        "#tuneTab",
                        "payoffMap",
                        "#posteriorTab",
                        "corner",
                        "#signalTab",
                        "profile")
                .forEach((tab, view) -> {
                    if (view.equals("profile") && !fx(() -> run().model().hasSignal() || run().point().length > 2)) {
                        assertTrue(fx(() -> lookup(tab).tryQuery().isEmpty()));
                        return;
                    }
                    clickOn(tab);
                    if (view.equals("payoffMap")) clickOn("#payoffTab");
                    if (view.equals("payoffMap") && !severalModes) untilSaid("found only one mode");
                    else assertFalse(plot(view).frames().isEmpty());
                });
    }

    @Test
    void aFormulaIsEditedWithAPreviewAndSampled() throws Exception {
        open(ScenarioFile.open("mountains"));
        clickOn("#fileMenu").clickOn("#newFormula");
        plot("formulaPreview");
        fill("#formula", "-(x - 1)^2 - z^2 - y^2");
        untilSaid("column 14: unknown name 'z'");
        clickOn("#addParameter");
        until(() -> !said("unknown name"));
        fill("#min3", "7");
        answer("Apply and restart");
        untilSaid("min (7) must be below max (5)");
        fill("#min3", "-1");
        answer("Apply and restart");
        until(() -> run().model().variables().size() == 3 && run().steps() > 0);
        assertEquals(-4, run().model().newDensity().at(new double[] {1, 0, 2}));
        visitEveryTab(false);
    }

    @Test
    void theEditorTakesATableAPriorAndAFixedParameterAndShowsThemAgain() throws Exception {
        open(ScenarioFile.open("mountains"));
        clickOn("#fileMenu").clickOn("#newFormula");
        plot("formulaPreview");
        fill("#formula", "-sum((v - x)^2) * y");
        untilSaid("none is given as target.data");
        picks.add(Files.writeString(folder.resolve("rows.csv"), "v,note\n1,a\n2,b\n"));
        clickOn("#chooseData");
        untilSaid("rows.csv: 2 rows of v, note");
        fill("#min2", "5");
        interact(() -> lookup("#prior1").<String>queryComboBox().setValue("normal"));
        until(() -> lookup("#sd1").tryQuery().isPresent());
        fill("#mean1", "0");
        fill("#sd1", "0.5");
        answer("Apply and restart");
        until(() -> run().model().variables().size() == 1
                && run().scenario().problem().data() != null);
        assertEquals(
                25 - 5 - 2,
                run().model().newDensity().at(new double[] {1})
                        - run().model().newDensity().at(new double[] {0}),
                1e-9);
        clickOn("#fileMenu").clickOn("#newFormula");
        untilSaid("rows.csv: 2 rows");
        assertEquals(
                "0.5 5",
                fx(() -> lookup("#sd1").queryTextInputControl().getText() + " "
                        + lookup("#min2").queryTextInputControl().getText()));
    }

    @Test
    void anAmbiguousSeriesIsOpenedByChoosingItsColumns() throws Exception {
        open(ScenarioFile.open("lisa"));
        picks.add(Files.writeString(
                folder.resolve("s.csv"),
                "time;mag;flux\n"
                        + IntStream.range(0, 60)
                                .mapToDouble(n -> n + 0.2 * Math.sin(n * n))
                                .mapToObj(t -> t + ";" + Math.sin(2 * Math.PI * 0.1 * t) + ";"
                                        + Numbers.round(Math.sin(2 * Math.PI * 2.3 * t), 2))
                                .collect(Collectors.joining("\n"))));
        clickOn("#fileMenu").clickOn("#openData");
        untilSaid("'value' could be 'mag' or 'flux'");
        choose("#valueColumn", 2);
        answer("Open");
        until(() -> run().model().title().equals("Periodic signal"));
        assertEquals(2.3, run().scenario().start()[0], 1e-3);
        visitEveryTab(true);
    }

    /** The cases' own tests check the figures. Here each must open from the menu, with no question, and show them. */
    @Test
    void everyArchivesFormAndEveryNoisySeriesShowsItsAnswer() throws Exception {
        String cases = """
                series/atlas.txt | Period 7.412
                series/zero-error.csv | Period 3.86
                series/aavso-headerless.csv | Period 87.3
                series/rvbank.csv | Period 18.4
                series/aavso-discrepant.csv | Period 12.64
                series/gaia-wide.csv | Period 0.57310
                series/jd-and-mjd.csv | Period 2.7183
                noisy/clustered-twice.txt | Period 5.375
                noisy/clustered-harmonics.txt | Period 5.374
                noisy/excess-scatter.csv | Period 41.3
                noisy/outliers.csv | Period 6.284
                noisy/jitter-hides-signal.csv | Period 23.8
                noisy/jitter-wrong-period.csv | Period 23.7
                noisy/jitter-error-bar.csv | Period 12.927
                noisy/period-out-of-range.csv | No significant signal at periods from 0.05
                noisy/transit.csv | Brief dips: a box search gives a period of 8.43
                """;
        open(ScenarioFile.open("mountains"));
        for (String line : cases.lines().toList()) {
            String[] parts = line.split(" \\| ", -1);
            Path file = Path.of("src/test/resources/cases", parts[0]);
            picks.add(file);
            clickOn("#fileMenu").clickOn("#openData");
            until(() -> run().scenario().problem().data() != null
                    && run().scenario()
                            .problem()
                            .data()
                            .source()
                            .endsWith(file.getFileName().toString()));
            clickOn("#signalTab");
            untilSaid(parts[1]);
            pause();
        }
    }

    @Test
    void aFileOfTwoObjectsOpensAtTheVariableOneAndTheOtherCanBeChosen() throws Exception {
        open(ScenarioFile.open("mountains"));
        Path file = Path.of("src/test/resources/cases/series/ztf-two-objects.csv");
        picks.add(file);
        clickOn("#fileMenu").clickOn("#openData");
        until(() -> run().model().title().equals("Periodic signal"));
        clickOn("#signalTab");
        untilSaid("Period 0.6126");
        untilSaid("object_name = 612207300011482");
        picks.add(file);
        clickOn("#fileMenu").clickOn("#chooseColumns");
        untilSaid("Say which column is which");
        choose("#objectName", 2);
        answer("Open");
        until(() -> run().scenario().warnings().toString().contains("Only 612207300011519"));
        clickOn("#signalTab");
        untilSaid("No significant signal");
    }

    @Test
    void aProgramsSamplerGivesTheSameChainInTheWindow() throws Exception {
        Sampler sampler = Sampler.of(p -> Math.cos(3 * p[0]))
                .parameter(Parameter.periodic("angle", 0, 2 * Math.PI), 1, 0.3, new Jump.Triple(0.3, 0.3, 2, 0.2, 0.9))
                .excursions(0.1, 5)
                .seed(4);
        open(ProgramScenario.of(sampler));
        visitEveryTab(true);
        Snapshot watched = fx(this::run);
        assertArrayEquals(sampler.sample(watched.steps())[watched.steps() - 1], watched.point());
        picks.add(folder.resolve("s.toml"));
        clickOn("#fileMenu").clickOn("#saveScenario");
        untilSaid("this target is Java code");
    }

    @Test
    void theSignalTabLeadsWithThePeriodAndItsDoubts() throws Exception {
        open(ScenarioFile.open(
                "periodic",
                Path.of("src/test/resources/cases/series/eclipsing.csv"),
                Settings.of("target.harmonics", 1L)));
        clickOn("#signalTab");
        untilSaid("Period 0.4");
        untilSaid("twice the period");
    }

    @Test
    void chainFilesTakeThePosteriorTabUntilTheyAreClosed() throws Exception {
        open(ScenarioFile.open("mountains"));
        picks.add(Path.of("src/test/resources/cases/chains/walkers.csv"));
        clickOn("#fileMenu").clickOn("#openChains");
        FigureView traces = plot("chainTraces");
        assertEquals(
                8,
                fx(() -> traces.frames()
                        .get(0)
                        .plot()
                        .data()
                        .map(row -> row.get(1))
                        .distinct()
                        .count()));
        String provenance = fx(traces::drawing).get().provenance();
        assertTrue(provenance.contains("walkers.csv") && !provenance.contains("[target]"), provenance);
        clickOn("#closeChains");
        plot("corner");
    }
}
