package org.drexplorer.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.Main;
import org.drexplorer.Tools;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Run folders that git, an editor or a full disk has been at. */
class ChangedFoldersTest {
    @TempDir
    Path folder;

    private Path run(String name, Object... target) {
        Path run = folder.resolve(name);
        Shell.ok(Stream.concat(Stream.of("run", "--steps", 300, "--out", run), Stream.of(target))
                .toArray());
        return run;
    }

    private Path series(String name) {
        return run(
                name,
                "periodic",
                "--data",
                "src/test/resources/cases/noisy/seven-nights.csv",
                "--set",
                "parameter.frequency.max=1");
    }

    @Test
    void aFolderWithCrlfOpensAndResumesToTheSameRows() throws IOException {
        Path plain = series("plain");
        Path changed = series("changed");
        for (File file : changed.toFile().listFiles())
            Files.writeString(file.toPath(), Files.readString(file.toPath()).replace("\n", "\r\n"));
        assertEquals(Shell.ok("summary", plain), Shell.ok("summary", changed));
        assertEquals(
                Shell.ok("resume", plain, "--steps", 50).err(),
                Shell.ok("resume", changed, "--steps", 50).err());
        assertEquals(Files.readString(plain.resolve("chain-1.csv")), Files.readString(changed.resolve("chain-1.csv")));
        Shell.ok("summary", changed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void rowsThatWereAddedAreKeptAndNamed(String end) throws IOException {
        Path run = run("run", "comb");
        Path chain = run.resolve("chain-1.csv");
        String own = Files.readString(chain);
        Files.writeString(chain, (own + "1,0,1,2\n3,0,1,4\n").replace("\n", end));
        assertTrue(Shell.ok("resume", run, "--steps", 0).err().contains("moved to cut-1-from-chain-1.csv.txt"));
        assertEquals(own, Files.readString(chain));
        assertEquals(List.of("1,0,1,2", "3,0,1,4"), Files.readAllLines(run.resolve("cut-1-from-chain-1.csv.txt")));
        assertFalse(Shell.ok("resume", run, "--steps", 0).err().contains("checkpoint"));
    }

    @Test
    void rowsThatAKilledRunLeftAreWrittenAgainWithoutAWord() throws IOException {
        Path run = run("run", "comb");
        Path longer = run("longer", "comb");
        Shell.ok("resume", longer, "--steps", 50);
        String whole = Files.readString(longer.resolve("chain-1.csv"));
        Files.writeString(run.resolve("chain-1.csv"), whole.substring(0, whole.length() - 100));
        assertFalse(Shell.ok("resume", run, "--steps", 50).err().contains("checkpoint"));
        assertEquals(SavingTest.content(longer), SavingTest.content(run));
    }

    @ParameterizedTest
    @ValueSource(strings = {"checkpoint.toml", "scenario.toml", "chain-1.csv"})
    void theRefusalOfADamagedFolderSaysWhatCanStillBeDone(String name) throws IOException {
        Path run = run("run", "comb");
        String text = Files.readString(run.resolve(name));
        Files.writeString(run.resolve(name), text.substring(0, text.length() / 2));
        Shell.refused("can still be summarised", "summary", run);
        Shell.refused("can still be summarised", "resume", run);
        Shell.ok("summary", run.resolve("chain-1.csv"));
    }

    /** A limit on the size of a file makes a write fail as a full disk does. */
    @Tag("slow")
    @Test
    void aFullDiskSaysThatResumeContinues() throws Exception {
        Path run = folder.resolve("run");
        Process full = new ProcessBuilder(
                        Tools.find("bash", "-c", "ulimit -f").toString(),
                        "-c",
                        "ulimit -f 200; exec \"$@\"",
                        "bash",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:-UsePerfData",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        "comb",
                        "--steps",
                        "50000",
                        "--out",
                        run.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(full.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(1, full.waitFor(), said);
        assertTrue(said.contains("chain-1.csv") && said.contains("the command resume continues it"), said);
        Shell.ok("resume", run);
        assertEquals(50_000, RunFolder.open(run, Progress.NONE).snapshot().steps());
    }
}
