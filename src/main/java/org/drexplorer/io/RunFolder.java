package org.drexplorer.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.drexplorer.common.Progress;
import org.drexplorer.io.disk.Disk;
import org.drexplorer.io.run.RunFiles;
import org.drexplorer.io.run.RunWriter;
import org.drexplorer.io.run.StoredRun;
import org.drexplorer.io.scenario.Consent;
import org.drexplorer.study.SavedRun;

/** Opens and saves run folders. Bytes of a chain file beyond its checkpoint are not part of the run. */
public final class RunFolder {

    private RunFolder() {}

    public static Path chainFile(Path folder, int index) {
        return RunFiles.chainFile(folder, index);
    }

    /** Whether writing a run here would replace one of ours, or any part of one. */
    public static boolean exists(Path folder) {
        return !RunFiles.in(folder).written().isEmpty();
    }

    /** Refuses a folder that holds a run, before long work is done for it. */
    public static void checkIsFree(Path folder) {
        RunFiles.in(folder).checkHoldsNoRun();
    }

    /** Reads a run up to its last checkpoint. It writes nothing, so it may be used while the run goes on. */
    public static SavedRun open(Path folder, Progress progress) {
        return open(folder, Consent.ASSUMED, progress);
    }

    /** The same, asking before it reads data or chains that lie outside the folder. */
    public static SavedRun open(Path folder, Consent consent, Progress progress) {
        return StoredRun.open(folder, consent, progress);
    }

    /** Writes a run, in place of any that is there. Wherever it is stopped, the folder holds the old run or the new one. */
    public static void save(SavedRun run, Path folder, Progress progress) {
        save(run, folder, warnings -> {}, progress);
    }

    public static void save(SavedRun run, Path folder, Consumer<List<String>> warnings, Progress progress) {
        save(run, folder, warnings, progress, Disk.SYSTEM);
    }

    static void save(SavedRun run, Path folder, Consumer<List<String>> warnings, Progress progress, Disk disk) {
        try {
            RunWriter.save(run, folder, warnings, progress, disk);
        } catch (IOException e) {
            throw new FileTrouble(folder, e);
        }
    }
}
