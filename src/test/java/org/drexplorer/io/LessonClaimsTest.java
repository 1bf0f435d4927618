package org.drexplorer.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.BadInput;
import org.drexplorer.study.lesson.Experiment;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LessonClaimsTest {
    private static final String STUCK = Resources.text("lessons/stuck.toml");

    @TempDir
    Path folder;

    private Path stuckWith(String good, String bad) throws IOException {
        assertTrue(STUCK.contains(good));
        return Files.writeString(folder.resolve("mine.toml"), STUCK.replace(good, bad));
    }

    static IntStream lessons() {
        return IntStream.rangeClosed(1, Lesson.BUILT_IN.size());
    }

    private static void assertEveryClaimHolds(int lesson, int seeds) {
        Shell checked = Shell.run("check-lesson", lesson, "--seeds", seeds, "--json");
        assertEquals(0, checked.status(), checked.out() + checked.err());
        assertTrue(checked.json().findValues("seeds_held").stream().anyMatch(held -> held.asInt() == seeds));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("lessons")
    void everyClaimHoldsOnTenSeeds(int number) {
        assertEveryClaimHolds(number, 10);
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void everyQuestionIsMeasuredAndEveryClaimHoldsOnOneSeed(int number) {
        assertEveryClaimHolds(number, 1);
        for (Lesson.Page page : Lesson.open(Integer.toString(number)).pages()) {
            assertTrue(page.choices().isEmpty() || page.setup().experiment().isPresent(), page.question());
            assertFalse((page.text() + page.question()).contains("{"));
        }
    }

    @Test
    void aFalseClaimFailsTheCheck() throws IOException {
        Shell checked = Shell.run("check-lesson", stuckWith("after == 0 and", "after > 50 and"), "--json");
        assertEquals(1, checked.status());
        assertEquals(List.of("false", "true"), checked.json().findValuesAsText("holds"));
        assertEquals("main_mode_share", checked.json().at("/pages/0/measure").asText());
        assertEquals(0, checked.json().at("/pages/0/after").asDouble(-1));
    }

    @Test
    void theTextQuotesWhatWasMeasured() {
        Lesson.Page page = Lesson.builtIn("stuck").pages().get(1);
        Experiment.Result result = page.setup().experiment().orElseThrow().run(3);
        assertTrue(result.fill(page.explanation())
                .contains("from 0% to " + Math.round(result.after().value().value()) + "%"));
    }

    @Test
    void aReleasedLessonClaimsNothingAndPasses() {
        JsonNode pages = Shell.ok("check-lesson", "src/test/resources/format-1/lesson.toml", "--json")
                .json()
                .get("pages");
        assertEquals(2, pages.size());
        pages.forEach(page ->
                assertTrue(page.get("measure").isNull() && page.get("holds").asBoolean()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            answer = 3 | answer = 4 | lesson.page.0.answer: must be from 1 to 3
            speed = 4000 | sped = 4000 | lesson.page.0.sped: unknown key; did you mean 'lesson.page.0.speed'?
            speed = 4000 | point_at = "table" | lesson.page.0.point_at: 'table' is not one of result
            ["result"] | ["results"] | lesson.page.0.plots: 'results' is not one of
            stages = 1 } | stages = 0 } | delayed_rejection.stages: must be from 1 to 100,000
            preset = "mountains" | preset = "montains" | lesson.preset: 'montains' is not one of
            "main_mode_share" | "main_share" | lesson.page.0.measure: 'main_share' is not one of
            after == 0 and | after and | lesson.page.0.claim: 'after' is not one comparison
            after == 0 and | afer == 0 and | lesson.page.0.claim: in 'afer == 0'
            {exact} | {exakt} | lesson.page.0.explanation: {exakt} is not one of
            target.separation | target.data | all the pages of a lesson use one data file
            speed = 4000 | speed = | not valid TOML
            """)
    void aFaultyLessonIsRefusedWithItsLine(String good, String bad, String message) throws IOException {
        Path file = stuckWith(good, bad);
        String said = assertThrows(BadInput.class, () -> Lesson.read(file)).getMessage();
        assertTrue(said.contains("mine.toml, line ") && said.contains(message), said);
    }
}
