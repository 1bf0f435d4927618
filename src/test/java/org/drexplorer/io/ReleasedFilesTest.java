package org.drexplorer.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.Centre;
import org.drexplorer.study.Run;
import org.drexplorer.study.Samples;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of these files was saved by a release. None is ever regenerated: every later release must open them. */
class ReleasedFilesTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");
    private static final Path FORMAT_4 = Path.of("src/test/resources/format-4");

    @TempDir
    Path folder;

    @Test
    void theFilesOfFormat1OpenWholeAndReplay() throws IOException {
        SavedRun saved = RunFolder.open(FORMAT_1.resolve("run"), Progress.NONE);
        assertEquals(
                List.of(2, 120, 1),
                List.of(
                        saved.chains().size(),
                        saved.chains().get(0).size(),
                        saved.scenario().retunes().size()));
        Samples replayed =
                Run.of(saved.scenario(), Progress.NONE).snapshot().chains().get(1);
        assertArrayEquals(saved.chains().get(1).point(119), replayed.point(119), 1e-6);
        assertEquals(
                260,
                Shell.ok("resume", SavingTest.copyOf(FORMAT_1.resolve("run"), folder), "--steps", 10, "--json")
                        .json()
                        .get("steps")
                        .asLong());

        Scenario scenario = ScenarioFile.open(FORMAT_1.resolve("scenario.toml").toString());
        assertEquals(Centre.LAST, scenario.inForceAt(700).tuning().centre());
        assertEquals(
                Double.parseDouble(Files.readString(FORMAT_1.resolve("last-x.txt"))),
                Run.of(scenario, Progress.NONE).snapshot().point()[0],
                1e-9);
    }

    /** Beside each folder are the rows that its release gave at step 500. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "format-1/cases/lisa-carried",
                "format-1/cases/shrinking",
                "format-1/cases/best-centre",
                "format-1/cases/bands",
                "format-1/cases/thousands",
                "format-1/cases/naive",
                "format-3/climbing",
                "format-3/jitter",
                "format-4/learned",
                "format-4/tuned",
                "format-4/binaries",
                "format-4/noisy-series"
            })
    void aFolderOfAnEarlierFormatResumesAndReplaysToTheRowsOfItsRelease(String name) throws IOException {
        Path saved = FORMAT_1.resolveSibling(name);
        Path resumed = SavingTest.copyOf(saved, folder);
        Shell.ok("resume", resumed, "--steps", 150);
        assertTrue(Files.readString(resumed.resolve("checkpoint.toml")).startsWith("format = 5\n"));
        Shell.ok("resume", resumed, "--steps", 250);
        Shell.ok("run", saved.resolve("scenario.toml"), "--steps", 500, "--out", folder.resolve("replayed"));
        List<String> expected = Files.readAllLines(saved.resolveSibling(saved.getFileName() + "-step-500.csv"));
        for (Path run : List.of(resumed, folder.resolve("replayed"))) {
            List<Samples> chains = RunFolder.open(run, Progress.NONE).chains();
            assertEquals(expected.size(), chains.size());
            for (int k = 0; k < chains.size(); k++) {
                double[] point = Arrays.stream(expected.get(k).split(",", -1))
                        .skip(3)
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                for (int i = 0; i < point.length; i++)
                    assertEquals(point[i], chains.get(k).value(499, i), 1e-9 * Math.abs(point[i]));
            }
        }
    }

    /** Other processors may round the last bit of an exponential differently, and are held to the rows above. */
    @ParameterizedTest
    @ValueSource(strings = {"learned", "tuned", "binaries", "noisy-series"})
    @EnabledIfSystemProperty(named = "os.arch", matches = "amd64|x86_64")
    void aFolderOfFormat4ResumesToTheBytesOfItsRelease(String name) throws Exception {
        Path resumed = SavingTest.copyOf(FORMAT_4.resolve(name), folder);
        Shell.ok("resume", resumed, "--steps", 400);
        assertEquals(Files.readAllLines(FORMAT_4.resolve(name + "-step-500.sha256")), checksums(resumed));
    }

    @Test
    @EnabledIfSystemProperty(named = "os.arch", matches = "amd64|x86_64")
    void aScenarioThatTheTunerOfFormat4WroteGivesTheBytesOfItsRelease() throws Exception {
        Shell.ok("run", FORMAT_4.resolve("tuned.toml"), "--steps", 500, "--out", folder);
        assertEquals(Files.readAllLines(FORMAT_4.resolve("tuned-step-500.sha256")), checksums(folder));
    }

    @Test
    void aFolderOfFormat4KeepsWhatWasWorkedOutFromItsTarget() throws IOException {
        Map<String, String> before = SavingTest.content(FORMAT_4.resolve("learned"));
        Path learned = SavingTest.copyOf(FORMAT_4.resolve("learned"), folder);
        JsonNode summary = Shell.ok("summary", learned, "--json").json();
        assertEquals(5, summary.at("/known_modes/count").asInt(), summary.toString());
        assertEquals(before, SavingTest.content(learned));
        String series = Shell.ok("summary", SavingTest.copyOf(FORMAT_4.resolve("noisy-series"), folder))
                .out();
        assertTrue(series.contains("a jitter of 0.053") && series.contains("on lines 19, 60, 95"), series);
    }

    /** Of the chain files, as {@code sha256sum} prints them. */
    private static List<String> checksums(Path run) throws Exception {
        List<String> lines = new ArrayList<>();
        for (String name : SavingTest.content(run).keySet()) {
            if (!name.startsWith("chain-")) continue;
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(run.resolve(name)));
            lines.add(HexFormat.of().formatHex(digest) + "  " + name);
        }
        return lines;
    }
}
