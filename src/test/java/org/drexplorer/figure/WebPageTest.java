package org.drexplorer.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.cli.Shell;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class WebPageTest {
    private static final String RIGHT = "\uE014";
    private static final String END = "\uE010";
    private static final String SHOWN = "document.querySelector('section:not([hidden])')";
    private static final String PLACE =
            "[...document.querySelectorAll('section')].findIndex(section => !section.hidden)";

    @TempDir
    Path folder;

    private Path page(String preset, String... options) throws IOException {
        Path file = folder.resolve(preset + ".html");
        Shell.ok(Stream.concat(Stream.of("figure", "excursion", preset, "--out", file.toString()), Stream.of(options))
                .toArray());
        assertTrue(Files.size(file) < 2_000_000);
        assertFalse(Files.readString(file).matches("(?s).*(src=\"|href=\"|url\\()(?!data:).*"));
        return file;
    }

    @Test
    void aLongExcursionFitsInTwoMegabytes() throws IOException {
        assertTrue(Files.readString(page("lisa")).contains("class=\"accepted newest\""));
    }

    @Test
    void itPlaysAndStepsFromTheKeyboardOnAPhone() throws Exception {
        String title = "</title><script>document.title = 'ran'</script> & ${last}";
        try (Browser browser =
                new Browser(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "browser"), 340)) {
            for (Path page : List.of(
                    page("mountains", "--title", title),
                    page("islands", "--title", title, "--set", "delayed_rejection.method=climbing"))) {
                browser.open(page);
                assertEquals(
                        title,
                        browser.ask("document.querySelector('h1').textContent").asText());
                assertEquals(title, browser.ask("document.title").asText());
                browser.press(RIGHT);
                assertEquals(1, browser.ask(PLACE).asInt());
                browser.press(END);
                assertTrue(browser.ask(SHOWN + ".innerText").asText().contains("accepted"));
                assertTrue(browser.ask(SHOWN + ".querySelector('img').naturalWidth")
                                .asInt()
                        >= 440);
                assertEquals(
                        340, browser.ask("document.documentElement.scrollWidth").asInt());
                // The page notes its button's text at once, since the play may end before the next question.
                browser.ask(
                        "addEventListener('keydown', () => window.label = document.getElementById('play').textContent)");
                browser.press(" ");
                assertEquals("Pause", browser.ask("window.label").asText());
                while (browser.ask(PLACE).asInt() == 0) Thread.sleep(50);
                assertEquals(
                        0,
                        browser.ask("performance.getEntriesByType('resource').length")
                                .asInt());
            }
        }
    }
}
