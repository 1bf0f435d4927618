package org.drexplorer.figure.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Figure;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.Style;
import org.drexplorer.figure.table.internal.Chances;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Step;
import org.drexplorer.study.Chain;
import org.drexplorer.study.RecordedExcursion;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.study.story.Moment;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads a worked cell off the page, and multiplies its numbers as a student would. */
class ByHandTest {
    private static final Pattern TEXT = Pattern.compile("<text[^>]*>([^<]*)</text");

    @TempDir
    Path folder;

    private static double number(String printed) {
        String bare = printed.replaceAll("^× |^= |[()]", "");
        return bare.startsWith("1 − ") ? 1 - number(bare.substring(4)) : Double.parseDouble(Numbers.untypeset(bare));
    }

    /** The texts of a figure in the order in which they are written. */
    private List<String> printed(Figure figure, Scenario scenario) throws IOException {
        Path file = folder.resolve("cell.svg");
        Drawing.of("", figure, Map.of(), scenario).save(file, new Page(900, 300, 72, 10, Style.LIGHT));
        return TEXT.matcher(Files.readString(file))
                .results()
                .map(found -> found.group(1).strip())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"mountains", "islands"})
    void thePrintedFactorsGiveThePrintedAlphaAndEachRejectionIsInTheTable(String preset) throws IOException {
        Scenario scenario = ScenarioFile.open(
                preset, null, Settings.of("delayed_rejection.probability", 1.0).with("delayed_rejection.stages", 12L));
        List<Excursion> excursions = Stream.generate(new Chain(scenario, 0)::step)
                .map(Step::excursion)
                .filter(made -> made.stages() > 1 && made.alpha()[made.stages() - 1] > 1e-3)
                .limit(40)
                .toList();
        for (Excursion made : excursions) {
            WorkedTable table = new WorkedTable(made);
            Cell last = new Cell(0, made.stages());
            List<String> texts = printed(
                    WorkedFigure.of(Moment.atEnd(new RecordedExcursion(1, made, scenario.tuning())), table, last),
                    scenario);
            // A value follows the name of its point or its cell, forward and backward in turn.
            List<Integer> values = IntStream.range(1, texts.size())
                    .filter(k -> texts.get(k - 1).matches("point \\d+|more|\\d+→\\d+")
                            && texts.get(k).matches("(× )?[\\d(].*"))
                    .boxed()
                    .toList();
            double[] products = {1, 1};
            for (int n = 0; n < values.size(); n++) products[n % 2] *= number(texts.get(values.get(n)));
            String result = texts.stream()
                    .filter(text -> text.contains("= min(1, "))
                    .findFirst()
                    .orElseThrow();
            double alpha = number(result.substring(result.lastIndexOf("= ") + 2));
            // Each of up to 24 factors is rounded to three digits.
            assertEquals(alpha, Math.min(1, products[1] / products[0]), 0.025 * alpha, texts.toString());
            assertEquals(made.alpha()[made.stages() - 1], alpha, 0.005 * alpha);
            if (made.stages() > 3) continue;
            List<String> cells = printed(AlphaFigure.zoomable("", table, last, last, 3), scenario);
            for (int k : values) {
                if (texts.get(k - 1).contains("→"))
                    assertEquals(
                            1 - number(cells.get(cells.indexOf(texts.get(k - 1)) - 1)), number(texts.get(k)), 1e-4);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-5000, -40, -9, -1e-3, -1e-12})
    void noFormOfAnAlphaPassesForZeroOrOne(double log) {
        assertEquals(
                List.of(),
                Chances.forms(log).stream()
                        .filter(form -> form.matches("≈.*|0?(\\.0*)?|1(\\.0*)?"))
                        .toList());
    }
}
