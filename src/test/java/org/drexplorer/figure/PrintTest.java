package org.drexplorer.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.figure.catalogue.Description;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Subject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The catalogue on the page. */
class PrintTest {
    /** These take seconds each and are laid out alike on any target, so one preset draws them. */
    private static final Set<String> SLOW = Set.of(
            "paper-5",
            "paper-6",
            "paper-7",
            "paper-10",
            "race",
            "measured-map",
            "ap-loss",
            "cpe-loss",
            "payoff",
            "payoff-later",
            "race-costs",
            "dimensions");

    @ParameterizedTest
    @ValueSource(strings = {"mountains", "banana", "lisa"})
    void everyFigureHasItsDataAndLegibleTextAtEverySize(String preset) throws Exception {
        Subject subject = new Subject(ScenarioFile.open(preset).withSteps(3000), null, Progress.NONE);
        List<String> faults = new ArrayList<>();
        for (Catalogue.Entry entry : Catalogue.entries(0)) {
            if (SLOW.contains(entry.name()) && !preset.equals("mountains")) continue;
            Figure figure = entry.maker().apply(subject);
            assertEquals(
                    Set.of(5), figure.data().limit(1000).map(List::size).collect(Collectors.toSet()), entry.name());
            assertNotEquals(entry.name(), Description.title(entry.name()));
            for (PageSize size : PageSize.values()) {
                for (String face : List.of("sans", "serif")) {
                    Recipe recipe = Recipe.of(entry.name())
                            .with(Recipe.SIZE, size)
                            .with(Edits.FONT, face)
                            .with(Finish.LETTERS, face.equals("serif"));
                    Drawing drawing = recipe.drawing(figure, subject.scenario());
                    Page page = recipe.page(drawing);
                    PrintedText text = new PrintedText(drawing, page);
                    assertFalse(text.runs().isEmpty());
                    if (entry.name().equals("dimensions"))
                        assertTrue(
                                text.runs().toString().matches("(?s).*From (6|8|12) dimensions on.*"),
                                text.runs().toString());
                    text.faults().stream()
                            .distinct()
                            .limit(3)
                            .forEach(fault -> faults.add(entry.name() + ", " + size + ", " + face + ": " + fault));
                    List<Frame> frames = drawing.picture(page, 0.1).frames();
                    assertEquals(entry.name().equals("summary"), frames.isEmpty(), entry.name());
                    for (Frame frame : frames)
                        assertTrue(
                                frame.area().getHeight() > 15
                                        && new Rectangle2D.Double(0, 0, page.width(), page.height())
                                                .contains(frame.area()),
                                entry.name() + ", " + size);
                }
            }
        }
        assertEquals("", String.join("\n", faults));
    }

    @Test
    void theCheckSeesEachKindOfFault() throws Exception {
        Figure bad = (sheet, area) -> {
            sheet.write(Text.of("over"), 20, 20, Sheet.LEFT);
            sheet.write(Text.of("under"), 25, 21, Sheet.LEFT);
            sheet.write(Text.of("beyond"), 95, 50, Sheet.LEFT);
            sheet.write(Text.of("tiny").sized(0.5), 20, 80, Sheet.LEFT);
        };
        Drawing drawing = new Drawing("", bad, Map.of(), "", false);
        Page page = new Page(100, 100, 72, 7.5, Style.LIGHT);
        assertEquals(
                List.of("'under' collides with 'over'", "'beyond' is clipped", "'tiny' is 6.599999904632568 pt"),
                new PrintedText(drawing, page).faults());
        assertTrue(drawing.misfit(page).isPresent());
    }

    @ParameterizedTest
    @EnumSource(ColourMap.class)
    void everyColourMapGetsLighterAllTheWay(ColourMap map) {
        double[] lightness = IntStream.rangeClosed(0, 32)
                .map(k -> map.at(k / 32.0))
                .mapToDouble(rgb -> 0.2126 * (rgb >> 16 & 255) + 0.7152 * (rgb >> 8 & 255) + 0.0722 * (rgb & 255))
                .toArray();
        for (int k = 1; k < lightness.length; k++) assertTrue(lightness[k] > lightness[k - 1], "step " + k);
    }
}
