package org.drexplorer.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Progress;
import org.drexplorer.study.Samples;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Table;

/** Opens and saves run folders. Bytes of a chain file beyond its checkpoint are not part of the run. */
public final class RunFolder {
    static final String SCENARIO = "scenario.toml";
    static final String DATA = "data.csv";

    private RunFolder() {}

    public static Path chainFile(Path folder, int index) {
        return folder.resolve("chain-" + (index + 1) + ".csv");
    }

    /** Whether writing a run here would replace one of ours, or any part of one. */
    public static boolean exists(Path folder) {
        return !RunFiles.in(folder).written().isEmpty();
    }

    /** Refuses a folder that holds a run, before long work is done for it. */
    public static void checkIsFree(Path folder) {
        if (Files.exists(folder.resolve(CheckpointFile.NAME)) && exists(folder)) throw occupied(folder);
    }

    private static BadInput occupied(Path folder) {
        return new BadInput(folder.toString(), "already holds a run; give --force to replace it");
    }

    /** Reads a run up to its last checkpoint. It writes nothing, so it may be used while the run goes on. */
    public static SavedRun open(Path folder, Progress progress) {
        return open(folder, Consent.ASSUMED, progress);
    }

    /** The same, asking before it reads data or chains that lie outside the folder. */
    public static SavedRun open(Path folder, Consent consent, Progress progress) {
        StoredRun stored = StoredRun.read(folder, consent);
        Scenario scenario = stored.scenario();
        long steps = stored.checkpoint().steps();
        List<Samples> chains = IntStream.range(0, scenario.chains())
                .mapToObj(k -> ChainReader.read(
                        stored.chainFile(k), scenario, steps, share -> progress.reach((k + share) / scenario.chains())))
                .toList();
        return new SavedRun(
                scenario.withSteps(steps), chains, stored.checkpoint().chains());
    }

    /** Writes a run, in place of any that is there. Wherever it is stopped, the folder holds the old run or the new one. */
    public static void save(SavedRun run, Path folder, Progress progress) {
        save(run, folder, warnings -> {}, progress);
    }

    public static void save(SavedRun run, Path folder, Consumer<List<String>> warnings, Progress progress) {
        save(run, folder, warnings, progress, Disk.SYSTEM);
    }

    static void save(SavedRun run, Path folder, Consumer<List<String>> warnings, Progress progress, Disk disk) {

        try (FolderLock unused = new FolderLock(folder, disk, warnings)) {
            replace(run, folder, true, progress, disk);
        } catch (IOException e) {
            throw new FileTrouble(folder, e);
        }
    }

    /** Replaces only files that a run of ours wrote, and those only by {@code force}. The caller must hold the lock. */
    static CheckpointFile replace(SavedRun run, Path folder, boolean force, Progress progress, Disk disk)
            throws IOException {
        FolderSwap.finish(folder, disk);
        RunFiles old = RunFiles.in(folder);
        Table data = run.scenario().problem().data();
        String dataName = data == null ? "" : old.nameFor(data.bytes());
        boolean writesData = data != null && old.isFree(dataName);
        String text = ScenarioFile.text(run.scenario(), dataName);
        old.checkFreeFor(text);
        if (!force && !old.written().isEmpty()) throw occupied(folder);
        List<CheckpointFile.Extent> extents = new ArrayList<>();
        CheckpointFile checkpoint = new CheckpointFile(
                run.checkpoints(), extents, CheckpointFile.Origin.of(text, run.scenario(), writesData));
        FolderSwap.replace(
                folder,
                drafts -> {
                    for (int k = 0; k < run.chains().size(); k++) {
                        int index = k;
                        disk.create(chainFile(drafts, k), out -> extents.add(writeChain(run, index, out, progress)));
                    }
                    if (data != null && writesData)
                        disk.create(drafts.resolve(dataName), out -> out.write(data.bytes()));
                    describe(drafts, text, checkpoint, disk);
                },
                old.written(),
                disk);
        return checkpoint;
    }

    /** Writes the two files that say what a run is. */
    static void describe(Path drafts, String scenarioText, CheckpointFile checkpoint, Disk disk) throws IOException {
        disk.create(drafts.resolve(SCENARIO), AtomicFile.of(scenarioText));
        disk.create(drafts.resolve(CheckpointFile.NAME), AtomicFile.of(checkpoint.text()));
    }

    private static CheckpointFile.Extent writeChain(SavedRun run, int index, OutputStream out, Progress progress)
            throws IOException {
        ChainWriter writer = new ChainWriter(out, 0, new CRC32());
        writer.header(run.scenario(), index);
        Samples samples = run.chains().get(index);
        for (int row = 0; row < samples.size(); row++) {
            if (row % 4096 == 0)
                progress.reach(
                        (index + (double) row / samples.size()) / run.chains().size());
            writer.add(samples.step(row));
        }
        return writer.flush();
    }
}
