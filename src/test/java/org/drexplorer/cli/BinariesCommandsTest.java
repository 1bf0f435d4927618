package org.drexplorer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.Reference;
import org.drexplorer.io.ScenarioFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on an unknown number of binaries. BinariesBench measures the preset over ten seeds. */
class BinariesCommandsTest {
    @TempDir
    Path folder;

    private JsonNode summaryOf(String name, Object... options) {
        Shell.ok(Stream.concat(Stream.of("run", "binaries", "--out", folder.resolve(name)), Stream.of(options))
                .toArray());
        return Shell.ok("summary", folder.resolve(name), "--json").json();
    }

    private static int likeliest(JsonNode summary) {
        List<JsonNode> values = summary.get("count_probabilities").findValues("value");
        assertEquals(
                1,
                values.stream().mapToDouble(JsonNode::asDouble).sum(),
                1e-9,
                summary.get("warnings").toString());
        return values.indexOf(Collections.max(values, Comparator.comparingDouble(JsonNode::asDouble)));
    }

    @Tag("slow")
    @Test
    void thePresetGivesThreeAndTheCatalogueHoldsThem() {
        JsonNode summary = summaryOf("preset", "--steps", 100_000);
        assertEquals(3, likeliest(summary));
        List<double[]> truth =
                ScenarioFile.open("binaries").model().population().orElseThrow().injected();
        List<String> names = List.of("frequency", "colatitude", "longitude");
        for (int k = 0; k < 3; k++) {
            for (int i = 0; i < 3; i++) {
                JsonNode found = summary.get("catalogue").get(k).get(names.get(i));
                assertEquals(
                        truth.get(k)[i],
                        found.get("mean").asDouble(),
                        4 * found.get("sd").asDouble());
            }
        }
        Path run = folder.resolve("preset");
        assertTrue(Shell.ok("summary", run).out().contains("The most probable count is 3"));
        assertEquals("[]", summary.get("warnings").toString());
        assertTrue(Shell.ok("summary", run.resolve("chain-1.csv")).err().contains("swap slots"));
    }

    @Tag("slow")
    @Test
    void aDataFileWithOneBinaryGivesOne() {
        assertEquals(1, likeliest(summaryOf("one", "--data", Reference.file("lisa/mock-data.csv"), "--steps", 60_000)));
    }

    @Test
    void noiseAloneGivesNone() {
        assertEquals(0, likeliest(summaryOf("noise", "--set", "target.injected=0", "--steps", 20_000)));
    }

    @Test
    void aRunResumesToTheSameBytes() throws IOException {
        Shell.ok("run", "binaries", "--steps", 3000, "--out", folder.resolve("whole"));
        Shell.ok("run", "binaries", "--steps", 1100, "--out", folder.resolve("parts"));
        Shell.ok("resume", folder.resolve("parts"), "--steps", 1900);
        for (String chain : List.of("chain-1.csv", "chain-2.csv"))
            assertEquals(
                    -1,
                    Files.mismatch(
                            folder.resolve("whole").resolve(chain),
                            folder.resolve("parts").resolve(chain)));
    }

    @Test
    void whatMakesNoSenseForItSaysSo() {
        String why = "needs a target with a fixed set of parameters";
        Shell.refused(why, "tune", "binaries", "--out", folder.resolve("a.toml"));
        Shell.refused(why, "compare", "binaries");
        Shell.refused(
                why, "run", "binaries", "--set", "delayed_rejection.method=learned", "--out", folder.resolve("a"));
        for (String figure : List.of("slices", "payoff", "race", "measured-map"))
            Shell.refused(why, "figure", figure, "binaries", "--out", folder.resolve("a.svg"));
        Shell.refused("binaries", "figure", "catalogue", "lisa", "--out", folder.resolve("a.svg"));
    }
}
