package org.drexplorer.io.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.drexplorer.common.Progress;
import org.drexplorer.io.disk.Disk;
import org.drexplorer.io.scenario.ScenarioText;
import org.drexplorer.study.Samples;
import org.drexplorer.study.SavedRun;
import org.drexplorer.targets.Table;

/** Writes a whole run. Wherever it is stopped, the folder holds the old run or the new one. */
public final class RunWriter {
    private RunWriter() {}

    public static void save(SavedRun run, Path folder, Consumer<List<String>> warnings, Progress progress, Disk disk)
            throws IOException {
        try (FolderLock unused = new FolderLock(folder, disk, warnings)) {
            replace(run, folder, true, progress, disk);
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
        String text = ScenarioText.of(run.scenario(), dataName);
        old.checkFreeFor(text);
        if (!force && !old.written().isEmpty()) throw RunFiles.occupied(folder);
        List<CheckpointFile.Extent> extents = new ArrayList<>();
        CheckpointFile checkpoint = new CheckpointFile(
                run.checkpoints(), extents, CheckpointFile.Origin.of(text, run.scenario(), writesData));
        FolderSwap.replace(
                folder,
                drafts -> {
                    for (int k = 0; k < run.chains().size(); k++) {
                        int index = k;
                        disk.create(
                                RunFiles.chainFile(drafts, k),
                                out -> extents.add(writeChain(run, index, out, progress)));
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
        disk.create(drafts.resolve(RunFiles.SCENARIO), Disk.Content.of(scenarioText));
        disk.create(drafts.resolve(CheckpointFile.NAME), Disk.Content.of(checkpoint.text()));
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
