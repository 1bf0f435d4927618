package org.drexplorer.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.drexplorer.Reference;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.Opening;
import org.drexplorer.io.RunFolder;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

class RunCommandTest {
    private static final Path MOCK = Reference.file("lisa/mock-data.csv");

    @TempDir
    Path folder;

    private static double lastFrequency(Path run, int chain) throws IOException {
        List<String> lines = Files.readAllLines(RunFolder.chainFile(run, chain));
        return Double.parseDouble(lines.get(lines.size() - 1).split(",", -1)[3]);
    }

    @Tag("slow")
    @Test
    void excursionsLeaveTheSecondaryModeAndSmallStepsDoNot() throws IOException {
        Shell.ok("run", "lisa", "--data", MOCK, "--chains", 8, "--steps", 100_000, "--out", folder.resolve("with"));
        Shell.ok(
                "run",
                "lisa",
                "--data",
                MOCK,
                "--chains",
                2,
                "--steps",
                100_000,
                "--out",
                folder.resolve("without"),
                "--set",
                "delayed_rejection.probability=0");
        int arrived = 0;
        for (int k = 0; k < 8; k++)
            arrived += Math.abs(lastFrequency(folder.resolve("with"), k) - 313797.57998) < 0.3 ? 1 : 0;
        assertTrue(arrived >= 7, arrived + " of 8");
        for (int k = 0; k < 2; k++) assertEquals(313798.73, lastFrequency(folder.resolve("without"), k), 0.4);
    }

    @Test
    void aChainDependsOnlyOnItsScenarioAndNumber() throws IOException {
        JsonNode counts = Shell.ok(
                        "run",
                        "lisa",
                        "--data",
                        MOCK,
                        "--steps",
                        3000,
                        "--chains",
                        3,
                        "--out",
                        folder.resolve("a"),
                        "--json")
                .json();
        Shell.ok("run", folder.resolve("a/scenario.toml"), "--chains", 2, "--out", folder.resolve("b"));
        assertEquals(-1, Files.mismatch(folder.resolve("a/chain-2.csv"), folder.resolve("b/chain-2.csv")));
        assertEquals(-1, Files.mismatch(MOCK, folder.resolve("b/data.csv")));
        assertNotEquals(lastFrequency(folder.resolve("a"), 0), lastFrequency(folder.resolve("a"), 1));

        List<String> rows = new ArrayList<>();
        for (int k = 0; k < 3; k++) {
            List<String> lines = Files.readAllLines(RunFolder.chainFile(folder.resolve("a"), k)).stream()
                    .dropWhile(line -> line.startsWith("#"))
                    .toList();
            assertEquals(
                    "lp__,move__,stage__,frequency,amplitude,colatitude,longitude,polarisation,inclination,phase,noise_variance",
                    lines.get(0));
            rows.addAll(lines.subList(1, lines.size()));
        }
        assertEquals(9000, rows.size());
        assertEquals(9000, counts.get("steps").asLong());
        assertEquals(
                rows.stream().filter(row -> row.matches("[^,]*,2,.*")).count(),
                counts.get("excursions").asLong());
        assertEquals(
                rows.stream().filter(row -> row.matches("[^,]*,2,[1-9].*")).count(),
                counts.get("excursions_accepted").asLong());
    }

    @Test
    void aRunFolderIsReplacedOnlyByForce() {
        Shell.ok("run", "lisa", "--steps", 10, "--chains", 2, "--out", folder);
        Shell.refused("give --force", "run", "lisa", "--steps", 10, "--out", folder);
        Shell.ok("run", "lisa", "--steps", 10, "--out", folder, "--force");
        assertFalse(Files.exists(folder.resolve("chain-2.csv")));
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            delayed_rejection.stage=3 | did you mean 'delayed_rejection.stages'?
            delayed_rejection.stages=1e9 | must be from 1 to 100,000
            delayed_rejection.stages=2.5 | must be a whole number
            parameter.frequency.jump.sigma1=0 | must be above 0
            parameter.frequency.jump.sigma2=NaN | must be a finite number
            parameter.frequency.jump.nb=1.5 | must be from 0 to 1
            parameter.frequency.min=313815 | must be below max
            parameter.frequency.start=1.2 | is outside the bounds
            parameter.frequncy.start=1.2 | did you mean 'parameter.frequency.start'?
            parameter.inclination.start=0 | the density is zero at the start, frequency = 3137
            target.kind=lsia | did you mean 'lisa'?
            format=99 | from a newer DR Explorer
            nonsense | write KEY=VALUE
            """)
    void aBadSettingIsRefusedWithItsCause(String setting, String message) {
        Shell.refused(message, "run", "lisa", "--out", folder.resolve("run"), "--set", setting);
        assertFalse(Files.exists(folder.resolve("run")));
    }

    @Test
    void aBadScenarioFileIsRefusedWithItsLine() throws IOException {
        Path file = Files.writeString(folder.resolve("s.toml"), "seed = 1\n[target]\nkind = \"lisa\"\nsrn = 3\n");
        Shell.refused(
                "s.toml, line 4, target.srn: unknown key; did you mean 'target.snr'?", "run", file, "--out", folder);
        Files.writeString(file, "seed = 1\n[target\n");
        Shell.refused("s.toml, line 2: not valid TOML", "run", file, "--out", folder);
    }

    @Test
    void badDataAreRefusedWithTheirLine() throws IOException {
        Path file = folder.resolve("d.csv");
        List<String> lines = new ArrayList<>(Reference.lines("lisa/mock-data.csv"));
        Files.write(
                file,
                lines.stream().map(line -> line.replaceFirst(",[^,]*$", "")).toList());
        Shell.refused("d.csv, line 1: the column 'E_im' is missing", "run", "lisa", "--data", file, "--out", folder);
        lines.remove(40);
        Files.write(file, lines);
        Shell.refused(
                "d.csv, line 41, frequency_hz: a gap in the bins", "run", "lisa", "--data", file, "--out", folder);
        for (String bad : List.of("abc", "NaN", "1e-17f")) {
            lines.set(9, lines.get(9).replaceFirst(",[^,]*", "," + bad));
            Files.write(file, lines);
            Shell.refused(
                    "d.csv, line 10, A_re: '" + bad + "' is not a number",
                    "run",
                    "lisa",
                    "--data",
                    file,
                    "--out",
                    folder);
        }
    }

    @Test
    void missingGtkNamesThePackage() {
        Shell result = Shell.run();
        assertEquals(1, result.status());
        assertTrue(result.err().contains("libgtk-3-0"));
    }

    @Tag("slow")
    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutADisplayTheBinariesGetTheirOverviewToo() throws Exception {
        String said = Shell.finish(0, Shell.start(folder, List.of(), "binaries", "--steps", 500));
        assertTrue(said.contains("overview.png"), said);
        assertEquals(
                1500,
                javax.imageio.ImageIO.read(
                                folder.resolve("runs/run-1/overview.png").toFile())
                        .getWidth());
    }

    @Tag("slow")
    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutADisplayItRunsAndNamesWhatItWrote() throws Exception {
        String said = Shell.finish(0, Shell.start(folder, List.of(), "--steps", 2000));
        assertTrue(said.contains("No display") && said.contains("chain-1.csv") && said.contains("overview.png"), said);
        assertEquals(
                1500,
                javax.imageio.ImageIO.read(
                                folder.resolve("runs/run-1/overview.png").toFile())
                        .getWidth());
    }

    @Test
    void aLoneChainFileIsNotReplacedUnasked() throws IOException {
        Path kept = Files.writeString(folder.resolve("chain-2.csv"), "kept");
        Shell.refused(
                "chain-2.csv: is not part of a run", "run", "mountains", "--steps", 10, "--out", folder, "--force");
        assertEquals("kept", Files.readString(kept));
    }

    @Tag("slow")
    @Test
    void aPresetThatHidesAFolderSaysSo() throws Exception {
        Shell.ok("run", "banana", "--steps", 300, "--out", folder.resolve("banana"));
        for (String source : List.of("banana", "./banana")) {
            String said = Shell.finish(0, Shell.start(folder, List.of(), "figure", "traces", source, "--out", "t.csv"));
            assertEquals(
                    source.equals("banana"),
                    said.contains(
                            "taken as the preset, not as the folder of that name; for the folder, write ./banana"),
                    said);
            assertEquals(
                    source.equals("banana"),
                    Files.readAllLines(folder.resolve("t.csv")).size() > 1000);
        }
    }

    @Test
    void theWindowIsAskedToPresentALesson() {
        List<Opening> asked = new ArrayList<>();
        WindowOpener window = new WindowOpener() {
            @Override
            public Outcome open(Scenario scenario, SavedRun saved) {
                throw new AssertionError();
            }

            @Override
            public Outcome open(Scenario scenario, SavedRun saved, Opening opening) {
                asked.add(opening);
                return Outcome.CLOSED;
            }
        };
        PrintWriter quiet = new PrintWriter(new StringWriter());
        Cli.run(window, quiet, quiet, "comb", "--present");
        Cli.run(window, quiet, quiet, "--lesson", "2");
        Cli.run(window, quiet, quiet, "--lesson", "resources/lessons/race.toml");
        assertEquals(
                List.of("", "Why a chain gets stuck", "Is it worth it?"),
                asked.stream()
                        .filter(Opening::presenting)
                        .map(opening -> opening.lesson().map(Lesson::title).orElse(""))
                        .toList());
        Shell.refused("there is no lesson 99", "--lesson", 99);
        Shell.refused("has its own scenario", "comb", "--lesson", 1);
    }
}
