package org.drexplorer.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.BadInput;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that the user or a run has written is lost to an export or to another run. */
class OwnFilesTest {
    private static final Path SERIES = Path.of("src/test/resources/format-1/cases/bands/data.csv");

    @TempDir
    Path folder;

    private Path run() {
        Path run = folder.resolve("run");
        Shell.ok("run", "periodic", "--data", SERIES, "--chains", 2, "--steps", 50, "--out", run);
        return run;
    }

    @ParameterizedTest
    @ValueSource(strings = {"chain.csv", "chain-1.csv", "Chain-7.csv", "data.csv"})
    void noExportTouchesARun(String name) throws IOException {
        Path run = run();
        Map<String, String> before = SavingTest.content(run);
        if (name.equals("chain.csv"))
            Shell.refused("is part of a run folder", "tracer", run, "--out", run.resolve(name));
        else
            Shell.refused(
                    "is part of a run folder",
                    "figure",
                    "traces",
                    "mountains",
                    "--steps",
                    10,
                    "--out",
                    run.resolve("../run").resolve(name));
        assertThrows(BadInput.class, () -> ScenarioFile.save(ScenarioFile.open("comb"), run.resolve("scenario.toml")));
        Shell.refused("is part of a run folder", "tune", "comb", "--out", run.resolve("checkpoint.toml"));
        assertEquals(before, SavingTest.content(run));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void noExportTouchesAnInputUnderAnyName() throws IOException {
        Path data = Files.copy(SERIES, folder.resolve("mine.csv"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), data);
        Path scenario = Files.writeString(folder.resolve("s.toml"), "# mine\n[target]\nkind = \"comb\"\n");
        Map<String, String> before = SavingTest.content(folder);
        Shell.refused("is an input", "figure", "traces", "periodic", "--data", link, "--steps", 10, "--out", data);
        Shell.refused("is an input", "tune", scenario, "--out", scenario);
        assertThrows(
                BadInput.class, () -> ScenarioFile.save(ScenarioFile.open("periodic", data, Settings.EMPTY), data));
        assertEquals(before, SavingTest.content(folder));
    }

    @Test
    void aNumberedLogReplacesOnlyAnEarlierOne() throws IOException {
        Path run = run();
        Shell.ok("tracer", run, "--out", folder.resolve("a.log"));
        Shell.ok("tracer", run, "--out", folder.resolve("a.log"));
        Path beast = Files.writeString(folder.resolve("b-2.log"), "state\tposterior\n0\t1\n");
        Shell.refused("b-2.log: was not written by DR Explorer", "tracer", run, "--out", folder.resolve("b.log"));
        assertEquals("state\tposterior\n0\t1\n", Files.readString(beast));
        assertFalse(Files.exists(folder.resolve("b-1.log")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "svg", "pdf"})
    void framesReplaceOnlyEarlierFramesAndLeaveNoneBehind(String format) throws IOException {
        IntFunction<Object[]> film = stages -> new Object[] {
            "figure",
            "excursion",
            "mountains",
            "--set",
            "delayed_rejection.stages=" + stages,
            "--frames",
            "--format",
            format,
            "--dpi",
            30,
            "--out",
            folder
        };
        Shell.ok(film.apply(2));
        assertEquals(3, folder.toFile().list().length);
        Shell.ok(film.apply(1));
        assertEquals(List.of("frame-001." + format), List.of(folder.toFile().list()));
        for (String name : List.of("frame-002.", "corner.")) Files.writeString(folder.resolve(name + format), "mine");
        Shell.refused("frame-002." + format + ": was not written by", film.apply(2));
        Shell.refused(
                "corner." + format + ": was not written by", "figure", "all", "--format", format, "--out", folder);
        assertEquals("mine", Files.readString(folder.resolve("frame-002." + format)));
    }

    @Test
    void aSavedScenarioIsNotARun() throws IOException {
        ScenarioFile.save(ScenarioFile.open("comb"), folder.resolve("scenario.toml"));
        Files.writeString(folder.resolve("data.csv"), "mine");
        Map<String, String> before = SavingTest.content(folder);
        assertFalse(RunFolder.exists(folder));
        Shell.refused(
                "scenario.toml: is not part of a run", "run", "periodic", "--data", SERIES, "--out", folder, "--force");
        assertEquals(before, SavingTest.content(folder));
    }

    @Test
    void theUsersOwnDataOutliveEveryRunBesideThem() throws IOException {
        Path mine = Files.copy(SERIES, folder.resolve("data.csv"));
        Shell.ok("run", "periodic", "--data", mine, "--steps", 10, "--out", folder);
        Shell.ok(
                "run",
                "periodic",
                "--data",
                SERIES.resolveSibling("../thousands/data.csv"),
                "--steps",
                10,
                "--out",
                folder,
                "--force");
        Shell.ok("resume", folder, "--steps", 10);
        Shell.ok("run", "comb", "--steps", 10, "--out", folder, "--force");
        assertEquals(-1, Files.mismatch(SERIES, mine));
        assertEquals(
                Set.of("chain-1.csv", "checkpoint.toml", "data.csv", "scenario.toml"),
                SavingTest.content(folder).keySet());
    }

    @Test
    void aCopyOfTheDataThatWasEditedIsNotReplaced() throws IOException {
        Scenario scenario = ScenarioFile.open("periodic", SERIES, Settings.EMPTY);
        ScenarioFile.save(scenario, folder.resolve("a.toml"));
        Path copy = Path.of(ScenarioFile.open(folder.resolve("a.toml").toString())
                .problem()
                .data()
                .source());
        Files.writeString(copy, "mine");
        ScenarioFile.save(scenario, folder.resolve("b.toml"));
        assertEquals("mine", Files.readString(copy));
        assertArrayEquals(
                Files.readAllBytes(SERIES),
                ScenarioFile.open(folder.resolve("b.toml").toString())
                        .problem()
                        .data()
                        .bytes());
    }
}
