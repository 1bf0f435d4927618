package org.drexplorer.figure.catalogue.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.figure.catalogue.Description;
import org.drexplorer.figure.catalogue.JobSize;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Subject;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The table of plots. PrintTest draws each row of the gallery, and RedrawingTest each row of the window. */
class NamedPlotTest {
    /** Scripts and exported files hold these. */
    private static final String RELEASED_IN_THE_GALLERY = """
            overview slices traces proposal alpha-table excursion flows payoff payoff-later ap-loss cpe-loss shift-loss
            measured-map corner autocorrelation summary binaries catalogue race race-costs dimensions paper-1 paper-2
            paper-3 paper-4 paper-5 paper-6 paper-7 paper-8 paper-9 paper-10""";

    private static final String RELEASED_IN_THE_WINDOW = """
            target landscape traces proposal finalists stages rows path table worked signal profile burn-in corner
            autocorrelation summary binaries catalogue moves payoff stage-curve pinned ap-loss cpe-loss theory advisor
            benefit race-costs race-table race""";

    @Test
    void everyReleasedNameHasItsFigureAndATitle() {
        Stream.concat(
                        Stream.of(RELEASED_IN_THE_GALLERY.split("\\s+")),
                        Stream.of(RELEASED_IN_THE_WINDOW.split("\\s+")).map(name -> "window-" + name))
                .forEach(name -> {
                    assertEquals(name, Recipe.of(name).entry().name());
                    assertNotEquals(name, Description.title(name));
                });
    }

    @Test
    void noTwoPlotsShareAName() {
        List<String> names = NamedPlot.allForms().map(Form::name).toList();
        assertEquals(names.stream().distinct().toList(), names);
    }

    @Test
    void everyPlotThatALessonCanNameIsARow() {
        Set<String> named = Stream.of(Lesson.Tab.values())
                .flatMap(tab -> tab.plots().stream())
                .collect(Collectors.toCollection(TreeSet::new));
        Stream.of(NamedPlot.values()).map(NamedPlot::lessonName).forEach(named::remove);
        // Two are panels, with controls or text in them, and "pinned" is another name for the outcomes.
        assertEquals(Set.of("advice", "flows", "pinned"), named);
    }

    @Test
    void aLongRunIsAnnouncedForEveryFigureThatSamples() {
        Scenario binaries = ScenarioFile.open("binaries").withSteps(50_000_000);
        for (String name : List.of("binaries", "catalogue", "window-binaries", "window-catalogue", "corner"))
            assertTrue(JobSize.ifLong(Recipe.of(name), binaries).isPresent(), name);
        assertEquals(Optional.empty(), JobSize.ifLong(Recipe.of("paper-2"), binaries));
    }

    @Test
    void everyFigureHasACaptionInWholeSentences() {
        NamedPlot.allForms()
                .forEach(form ->
                        assertTrue(Captions.opening(form.name()).orElse("").matches("[A-Z][^{}]*\\."), form.name()));
    }

    @Test
    void theCaptionOfTheFlowsDescribesTheChainThatIsDrawn() {
        String caption = String.join(" ", Captions.of("", Recipe.of("flows"), ScenarioFile.open("islands"), List.of()));
        assertTrue(caption.contains("Two mountains") && caption.contains("60,000 steps"), caption);
    }

    @Tag("slow")
    @Test
    void theGalleryLeavesOutOnlyWhatCannotBeDrawn() {
        Scenario mountains = ScenarioFile.open("mountains");
        for (Scenario scenario : List.of(
                ScenarioFile.open("binaries"),
                mountains,
                mountains.with(Tuning.Method.CLIMBING.setting()),
                mountains.with(Settings.of(Tuning.PROBABILITY, 0.0)))) {
            Subject subject = new Subject(scenario.withSteps(200), null, Progress.NONE);
            List<Catalogue.Entry> unsuitable = Catalogue.entries(0).stream()
                    .filter(entry -> !Gallery.suits(entry.name(), subject))
                    .toList();
            assertFalse(unsuitable.isEmpty());
            unsuitable.forEach(entry ->
                    assertThrows(Subject.Unsuitable.class, () -> entry.maker().apply(subject), entry.name()));
        }
    }
}
