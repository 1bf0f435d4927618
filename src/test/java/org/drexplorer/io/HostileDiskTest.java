package org.drexplorer.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.io.disk.Disk;
import org.drexplorer.study.Run;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills, and the refusals of other systems, by a stand-in for the disk. */
class HostileDiskTest {
    private static final Path SERIES = Path.of("src/test/resources/format-1/cases/bands/data.csv");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** Copies a folder before and within every operation: each copy is what a kill at that moment would leave. */
    private final class Photographing extends Disk {
        final List<Path> moments = new ArrayList<>();
        private final Path watched;

        Photographing(Path watched) {
            this.watched = watched;
        }

        private void photograph() throws IOException {
            Path copy = Files.createTempDirectory(folder, "moment").resolve("run");
            try (Stream<Path> files = Files.walk(watched)) {
                for (Path file : files.toList())
                    Files.copy(file, copy.resolve(watched.relativize(file).toString()));
            }
            moments.add(copy);
        }

        @Override
        public void create(Path file, Disk.Content content) throws IOException {
            super.create(file, out -> {
                photograph();
                content.writeTo(out);
            });
        }

        @Override
        protected void moveOnce(Path from, Path to) throws IOException {
            photograph();
            super.moveOnce(from, to);
        }

        @Override
        protected void deleteOnce(Path file) throws IOException {
            photograph();
            super.deleteOnce(file);
        }
    }

    /** Refuses the first so many moves onto a name, as Windows does while another process has the file open. */
    private static Disk refusing(String name, int after, int times) {
        AtomicInteger seen = new AtomicInteger();
        return new Disk() {
            @Override
            protected void moveOnce(Path from, Path to) throws IOException {
                if (to.endsWith(name) && seen.incrementAndGet() > after && seen.get() - after <= times)
                    throw new AccessDeniedException(to.toString());
                super.moveOnce(from, to);
            }

            @Override
            protected void pause(long nanos) {}
        };
    }

    private static SavedRun sampled(Scenario scenario) {
        return Run.of(scenario, Progress.NONE).saved();
    }

    private static Map<String, String> visible(Path run) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (File file : run.toFile().listFiles(entry -> !entry.getName().startsWith(".")))
            files.put(file.getName(), Files.readString(file.toPath()));
        return files;
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunThatIsBeingReplacedIsAlwaysWhollyOldOrWhollyNew(boolean newHasData) throws IOException {
        Path run = folder.resolve("run");
        RunFolder.save(
                sampled(ScenarioFile.open("periodic", SERIES, Settings.EMPTY)
                        .withChains(3)
                        .withSteps(30)),
                run,
                Progress.NONE);
        Files.writeString(run.resolve("notes.txt"), "mine");
        Map<String, String> old = visible(run);
        Scenario next = newHasData
                ? ScenarioFile.open("periodic", SERIES.resolveSibling("../thousands/data.csv"), Settings.EMPTY)
                : ScenarioFile.open("comb");
        Photographing disk = new Photographing(run);
        RunFolder.save(sampled(next.withChains(2).withSteps(40)), run, warnings::addAll, Progress.NONE, disk);
        Map<String, String> fresh = visible(run);
        Set<Integer> seen = new HashSet<>();
        for (Path moment : disk.moments) {
            int steps = RunFolder.open(moment, Progress.NONE).snapshot().steps();
            seen.add(steps);
            Set<Map.Entry<String, String>> files = visible(moment).entrySet();
            assertTrue(
                    old.entrySet().containsAll(files) || fresh.entrySet().containsAll(files),
                    "mixed: " + visible(moment).keySet());
            Shell.ok("resume", moment, "--steps", 0);
            assertEquals(steps == 30 ? old : fresh, SavingTest.content(moment));
        }
        assertEquals(Set.of(30, 40), seen);
        assertEquals("mine", fresh.get("notes.txt"));
    }

    @Test
    void aFolderOfFormat1OpensAtEveryMomentOfItsUpgrade() throws IOException {
        Path run = Files.createDirectory(folder.resolve("run"));
        for (File file : SERIES.getParent().toFile().listFiles())
            Files.copy(file.toPath(), run.resolve(file.getName()));
        Photographing disk = new Photographing(run);
        FolderRun.resume(run, OptionalLong.of(20), warnings::addAll, Progress.NONE, disk);
        assertTrue(disk.moments.size() > 8);
        for (Path moment : disk.moments)
            assertEquals(100, RunFolder.open(moment, Progress.NONE).snapshot().steps());
    }

    @Test
    void aReplacementThatIsRefusedForAMomentIsTriedAgain() throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "old");
        assertThrows(IOException.class, () -> refusing("a.txt", 0, 100).replace(file, Disk.Content.of("new")));
        assertEquals(Map.of("a.txt", "old"), SavingTest.content(folder));
        refusing("a.txt", 0, 5).replace(file, Disk.Content.of("new"));
        assertEquals(Map.of("a.txt", "new"), SavingTest.content(folder));
    }

    @Test
    void aFailedCheckpointDoesNotEndTheRun() throws IOException {
        Scenario scenario = ScenarioFile.open("comb").withSteps(5000);
        FolderRun.start(scenario, folder.resolve("whole"), false, Progress.NONE);
        FolderRun.start(
                scenario,
                folder.resolve("once"),
                false,
                warnings::addAll,
                Progress.NONE,
                refusing("checkpoint.toml", 1, 12));
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).contains("the run goes on"));
        assertEquals(SavingTest.content(folder.resolve("whole")), SavingTest.content(folder.resolve("once")));

        FileTrouble trouble = assertThrows(
                FileTrouble.class,
                () -> FolderRun.start(
                        scenario,
                        folder.resolve("always"),
                        false,
                        warnings::addAll,
                        Progress.NONE,
                        refusing("checkpoint.toml", 2, 10_000)));
        assertTrue(trouble.getMessage().contains("saved up to step 200"), trouble.getMessage());
        Shell.ok("resume", folder.resolve("always"));
        assertEquals(SavingTest.content(folder.resolve("whole")), SavingTest.content(folder.resolve("always")));
    }

    @Test
    void withoutLocksItWarnsAndGoesOn() {
        Disk lustre = new Disk() {
            @Override
            public boolean tryLock(FileChannel channel) throws IOException {
                throw new IOException("Function not implemented");
            }
        };
        assertEquals(
                300,
                FolderRun.start(
                                ScenarioFile.open("comb").withSteps(300),
                                folder,
                                false,
                                warnings::addAll,
                                Progress.NONE,
                                lustre)
                        .steps());
        assertTrue(warnings.get(0).contains("has no locks (Function not implemented)"));
    }
}
