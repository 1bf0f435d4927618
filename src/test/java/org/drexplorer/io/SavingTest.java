package org.drexplorer.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.io.text.TextFile;
import org.drexplorer.io.text.TomlReader;
import org.drexplorer.io.text.TomlWriter;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Table;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavingTest {
    private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");

    @TempDir
    Path folder;

    static Map<String, String> content(Path run) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> list = Files.list(run)) {
            for (Path file : list.toList()) files.put(file.getFileName().toString(), Files.readString(file));
        }
        files.remove(".lock");
        return files;
    }

    private Path copyOf(Path run) throws IOException {
        return copyOf(run, folder);
    }

    static Path copyOf(Path run, Path folder) throws IOException {
        Path copy = Files.createTempDirectory(folder, "run");
        for (var file : content(run).entrySet()) Files.writeString(copy.resolve(file.getKey()), file.getValue());
        return copy;
    }

    private static Scenario retuned() {
        Scenario scenario = ScenarioFile.open("islands").withChains(2);
        Tuning second =
                scenario.tuning().with(JumpKeys.of("y", new Jump.None()).with(Tuning.CENTRE, "last"), scenario.model());
        return scenario.retunedAt(700, second)
                .retunedAt(2100, second.with(JumpKeys.of("x", new Jump.Single(1)), scenario.model()));
    }

    @Test
    void aSavedScenarioASavedRunAndAResumedRunAreTheSameBytes() throws IOException {
        ScenarioFile.save(retuned().withSteps(5000), folder.resolve("s.toml"));
        Shell.ok("run", folder.resolve("s.toml"), "--out", folder.resolve("whole"));
        RunFolder.save(
                Run.of(retuned().withSteps(5000), Progress.NONE).saved(), folder.resolve("memory"), Progress.NONE);
        Shell.ok("run", folder.resolve("s.toml"), "--steps", 2100, "--out", folder.resolve("parts"));
        assertEquals(
                10_000,
                Shell.ok("resume", folder.resolve("parts"), "--steps", 2900, "--json")
                        .json()
                        .get("steps")
                        .asLong());
        assertEquals(content(folder.resolve("whole")), content(folder.resolve("memory")));
        assertEquals(content(folder.resolve("whole")), content(folder.resolve("parts")));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @DisabledOnOs(OS.WINDOWS)
    void aRunThatIsStoppedOrKilledResumesAndKeepsOthersOutMeanwhile(boolean kill) throws Exception {
        Path run = folder.resolve("run");
        Process process = Shell.start(
                folder,
                List.of(),
                "run",
                "mountains",
                "--set",
                "delayed_rejection.probability=1",
                "--set",
                "delayed_rejection.stages=500",
                "--steps",
                1_000_000_000,
                "--out",
                run);
        try {
            while (!Files.exists(run.resolve("checkpoint.toml"))
                    || Files.readString(run.resolve("checkpoint.toml")).contains("steps = 0")) {
                assertTrue(process.isAlive());
                Thread.sleep(20);
            }
            Shell.refused("another run is writing to this folder", "resume", run, "--steps", 1);
            Shell.refused("another run is writing to this folder", "run", "mountains", "--force", "--out", run);
        } finally {
            if (kill) process.destroyForcibly();
            else process.destroy();
            process.waitFor();
        }
        if (kill) Files.writeString(run.resolve("chain-1.csv"), "-1.5,0,0,0.12", StandardOpenOption.APPEND);
        int steps = RunFolder.open(run, Progress.NONE).chains().get(0).size();
        Shell.ok("resume", run, "--steps", 100);
        if (kill) {
            Path cut = run.resolve("cut-1-from-chain-1.csv.txt");
            assertTrue(Files.readString(cut).endsWith("-1.5,0,0,0.12"));
            Files.delete(cut);
        }
        Shell.ok("run", run.resolve("scenario.toml"), "--steps", steps + 100, "--out", folder.resolve("whole"));
        assertEquals(content(folder.resolve("whole")), content(run));
    }

    @Test
    void aFailedSaveLeavesTheOldFilesWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        assertThrows(
                FileTrouble.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals(Map.of("a.txt", "old"), content(folder));
        Path run = copyOf(FORMAT_1.resolve("run"));
        assertThrows(
                CancellationException.class,
                () -> RunFolder.save(
                        Run.of(retuned().withSteps(9000), Progress.NONE).saved(), run, fraction -> {
                            if (fraction > 0.6) throw new CancellationException();
                        }));
        assertEquals(content(FORMAT_1.resolve("run")), content(run));
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvSource(delimiter = '|', textBlock = """
            scenario.toml | format = 1 | format = 99 | from a newer DR Explorer
            scenario.toml | seed = | seed = 7 | was edited
            checkpoint.toml | format = 1 | format = 99 | from a newer DR Explorer
            checkpoint.toml | excursions = | excursions = 1 | is damaged
            chain-2.csv | ,0,1, | ,0,0, | is damaged or was edited
            chain-1.csv | ,0,1, | , | before its checkpoint
            data.csv | e-17 | e-16 | is not the one that these chains sampled
            """)
    void aNewerOrDamagedFolderIsRefusedAndLeftUntouched(String name, String good, String bad, String message)
            throws IOException {
        Path run = copyOf(FORMAT_1.resolve("run"));
        Files.writeString(run.resolve(name), Files.readString(run.resolve(name)).replaceFirst(good + " ?", bad));
        Map<String, String> before = content(run);
        Shell.refused(message, "resume", run, "--steps", 10);
        Shell.refused(message, "summary", run);
        assertEquals(before, content(run));
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.CsvSource(delimiter = '|', textBlock = """
        naive      | paper
        stages = 12 | stages = 11
        seed = 1   | seed = 2
        na = 0.2   | na = 0.3
        """)
    void anEditedScenarioIsRefusedInBothFormats(String good, String bad) throws IOException {
        Path first = copyOf(FORMAT_1.resolve("cases/naive"));
        Shell.ok("run", first.resolve("scenario.toml"), "--out", folder.resolve("second"));
        for (Path run : List.of(first, folder.resolve("second"))) {
            Path file = run.resolve("scenario.toml");
            String text = Files.readString(file);
            Files.writeString(
                    file,
                    "# a note\r\n" + text.replace("steps = 100", "steps = 120").replace("\n", "\r\n"));
            assertTrue(Shell.ok("summary", run).out().contains(Tuning.WRONG));
            Files.writeString(file, text.replace(good, bad));
            Map<String, String> before = content(run);
            Shell.refused("scenario.toml: was edited", "resume", run, "--steps", 10);
            Shell.refused("scenario.toml: was edited", "summary", run);
            assertEquals(before, content(run));
        }
    }

    @Test
    void aSavedScenarioRecordsItsColumnsAndGuessesAgainForOtherData() throws IOException {
        String rows = IntStream.range(0, 30)
                .mapToObj(k -> k * k % 47 + k * 0.13 + "," + Math.sin(k) + ",0.1\n")
                .collect(Collectors.joining());
        Path first = Files.writeString(folder.resolve("a.csv"), "jd,mag,remark\n" + rows);
        ScenarioFile.save(
                ScenarioFile.open("periodic", first, Settings.of("target.columns.instrument", "none")),
                folder.resolve("s.toml"));
        assertTrue(
                Files.readString(folder.resolve("s.toml"))
                        .contains(
                                "columns = { time = \"jd\", clock = \"none\", value = \"mag\", error = \"none\", instrument = \"none\", band = \"none\", flag = \"none\", object = \"none\" }"));
        Path second =
                Files.writeString(folder.resolve("b.csv"), "time,flux,error,telescope\n" + rows.replace("\n", ",x\n"));
        Table table = ScenarioFile.open(folder.resolve("s.toml").toString(), second, Settings.EMPTY)
                .problem()
                .data();
        assertEquals(
                List.of(Set.of("time", "value", "error"), Set.of()),
                List.of(table.numbers().keySet(), table.texts().keySet()));
    }

    @Test
    void theTracerLogIsEvenlySpacedAndReadsBack() throws IOException {
        Shell.ok("tracer", FORMAT_1.resolve("run"), "--out", folder.resolve("a.log"));
        List<String> lines = Files.readAllLines(folder.resolve("a-2.log"));
        assertTrue(lines.get(0).startsWith("state\tlp__\tfrequency\t"));
        assertEquals(
                IntStream.range(0, 120).mapToObj(Integer::toString).toList(),
                lines.stream().skip(1).map(line -> line.split("\t", -1)[0]).toList());
        assertEquals(
                Shell.ok("summary", "--json", FORMAT_1.resolve("run/chain-2.csv"))
                        .json(),
                Shell.ok("summary", "--json", folder.resolve("a-2.log")).json());
    }

    @Property(tries = 200, seed = "1")
    void anyTextSurvivesToml(@ForAll String text) {
        Assume.that(text.chars().noneMatch(c -> Character.isSurrogate((char) c)));
        Settings read = TomlReader.read(TextFile.of(
                "t",
                TomlWriter.text(Settings.of("target.log_density", text + "\"\\'\n"))
                        .getBytes(StandardCharsets.UTF_8)));
        assertEquals(Optional.of(text + "\"\\'\n"), read.value("target.log_density"));
    }
}
