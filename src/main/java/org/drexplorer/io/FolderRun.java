package org.drexplorer.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Cores;
import org.drexplorer.common.Progress;
import org.drexplorer.study.Chain;
import org.drexplorer.study.Counts;
import org.drexplorer.study.Run;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;

/**
 * Samples straight into a run folder, in constant memory. The chains advance together in rounds of about a second, and
 * each round ends with a checkpoint, so a run that is killed loses no more than one round.
 */
public final class FolderRun {
    private static final long ROUND_NANOS = 1_000_000_000;

    private final Path folder;
    private final Scenario scenario;
    private final List<Chain> chains;
    private final List<CRC32> checksums;
    private CheckpointFile checkpoint;

    private FolderRun(Path folder, Scenario scenario, CheckpointFile checkpoint) {
        this.folder = folder;
        this.scenario = scenario;
        this.checkpoint = checkpoint;
        checksums = IntStream.range(0, scenario.chains())
                .mapToObj(k -> RunFolder.verify(
                        RunFolder.chainFile(folder, k), checkpoint.extents().get(k)))
                .toList();
        chains = IntStream.range(0, scenario.chains())
                .mapToObj(k -> new Chain(scenario, k))
                .toList();
        for (int k = 0; k < chains.size(); k++)
            chains.get(k).restore(checkpoint.chains().get(k));
    }

    /** Runs a scenario from its start, and returns the counts summed over its chains. */
    public static Counts start(Scenario scenario, Path folder, boolean force, Progress progress) {
        SavedRun empty = Run.of(scenario.withSteps(0), Progress.NONE).saved();
        try (FolderLock unused = RunFolder.lock(folder)) {
            if (RunFolder.exists(folder) && !force)
                throw new BadInput(folder.toString(), "already holds a run; give --force to replace it");
            RunFolder.replace(new SavedRun(scenario, empty.chains(), empty.checkpoints()), folder, Progress.NONE);
            return new FolderRun(folder, scenario, CheckpointFile.read(folder, scenario)).finish(progress);
        } catch (IOException e) {
            throw new FileTrouble(folder, e);
        }
    }

    /** Takes more steps from the last checkpoint: so many, or else those that the scenario still lacks. */
    public static Counts resume(Path folder, OptionalLong more, Consumer<List<String>> warnings, Progress progress) {
        Scenario saved = RunFolder.scenario(folder);
        warnings.accept(saved.warnings());
        try (FolderLock unused = RunFolder.lock(folder)) {
            CheckpointFile checkpoint = CheckpointFile.read(folder, saved);
            long steps = more.isPresent()
                    ? checkpoint.steps() + more.getAsLong()
                    : Math.max(checkpoint.steps(), saved.steps());
            Scenario scenario = saved.withSteps(Math.min(Scenario.MAX_STEPS, steps));
            FolderRun run = new FolderRun(folder, scenario, checkpoint);
            AtomicFile.write(folder.resolve(RunFolder.SCENARIO), ScenarioFile.text(scenario, RunFolder.DATA));
            return run.finish(progress);
        } catch (IOException e) {
            throw new FileTrouble(folder, e);
        }
    }

    private Counts finish(Progress progress) throws IOException {
        long first = checkpoint.steps();
        AtomicLong taken = new AtomicLong();
        double total = (double) (scenario.steps() - first) * chains.size();
        try {
            trim();
            for (long round = 200; checkpoint.steps() < scenario.steps(); ) {
                long steps = Math.min(round, scenario.steps() - checkpoint.steps());
                long began = System.nanoTime();
                List<CheckpointFile.Extent> extents = Cores.map(
                        chains.size(),
                        k -> advance(k, steps, count -> progress.report(taken.addAndGet(count) / total)));
                CheckpointFile next = new CheckpointFile(
                        chains.stream().map(Chain::checkpoint).toList(), extents);
                AtomicFile.write(folder.resolve(CheckpointFile.NAME), next.text());
                checkpoint = next;
                round = (long) Math.max(1, steps * Math.min(100, (double) ROUND_NANOS / (System.nanoTime() - began)));
            }
        } finally {
            trim();
        }
        return checkpoint.counts();
    }

    private CheckpointFile.Extent advance(int index, long steps, LongConsumer taken) {
        Path file = RunFolder.chainFile(folder, index);
        try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
            ChainWriter writer =
                    new ChainWriter(out, checkpoint.extents().get(index).bytes(), checksums.get(index));
            for (long step = 1; step <= steps; step++) {
                writer.add(chains.get(index).step());
                if (step % 256 == 0) taken.accept(256);
            }
            taken.accept(steps % 256);
            CheckpointFile.Extent extent = writer.flush();
            out.getFD().sync();
            return extent;
        } catch (IOException e) {
            throw new FileTrouble(file, e);
        }
    }

    /** Cuts off rows that no checkpoint covers, so that other programs never meet half a line. */
    private void trim() throws IOException {
        for (int k = 0; k < chains.size(); k++) {
            try (RandomAccessFile file =
                    new RandomAccessFile(RunFolder.chainFile(folder, k).toFile(), "rw")) {
                file.setLength(checkpoint.extents().get(k).bytes());
            }
        }
    }
}
