package org.drexplorer.io.run;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Cores;
import org.drexplorer.common.EvaluationCount;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.io.disk.Disk;
import org.drexplorer.io.disk.WriteFailure;
import org.drexplorer.io.scenario.ScenarioText;
import org.drexplorer.mcmc.DensityException;
import org.drexplorer.study.Chain;
import org.drexplorer.study.Counts;
import org.drexplorer.study.Run;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.diagnosis.HighestPeak;

/**
 * Samples straight into a run folder, in constant memory. The chains advance together in rounds of about a second, and
 * each round ends with a checkpoint, so a run that is killed loses no more than one round.
 */
public final class FolderSampler {
    private static final long ROUND_NANOS = 1_000_000_000;

    private final Path folder;
    private final Scenario scenario;
    private final List<Chain> chains;
    private final List<CRC32> checksums;
    private final Consumer<List<String>> warnings;
    private final Disk disk;
    /** How far the chains have come, and how far the checkpoint on the disk says that they have. */
    private CheckpointFile checkpoint;

    private long stepsSaved;

    private FolderSampler(
            Path folder,
            Scenario scenario,
            CheckpointFile checkpoint,
            Consumer<List<String>> warnings,
            Disk disk,
            List<CRC32> checksums) {
        this.folder = folder;
        this.scenario = scenario;
        this.checkpoint = checkpoint;
        this.warnings = warnings;
        this.disk = disk;
        this.checksums = checksums;
        stepsSaved = checkpoint.steps();
        chains = IntStream.range(0, scenario.chains())
                .mapToObj(k -> Chain.from(scenario, checkpoint.chains().get(k)))
                .toList();
    }

    /** Runs a scenario from its start. {@code others} counts the evaluations that are not the chains' own. */
    public static Counts start(
            Scenario given,
            Path folder,
            boolean force,
            Consumer<List<String>> warnings,
            EvaluationCount others,
            Progress progress,
            Disk disk) {
        Scenario scenario = given.prepared(progress);
        SavedRun empty = Run.of(scenario.withSteps(0), Progress.NONE).saved();
        try (FolderLock unused = new FolderLock(folder, disk, warnings)) {
            CheckpointFile first = RunWriter.replace(
                    new SavedRun(scenario, empty.chains(), empty.checkpoints()), folder, force, Progress.NONE, disk);
            List<CRC32> checksums = IntStream.range(0, scenario.chains())
                    .mapToObj(k -> ChainReader.verify(
                            RunFiles.chainFile(folder, k), first.extents().get(k)))
                    .toList();
            return new FolderSampler(folder, scenario, first, warnings, disk, checksums).finish(others, progress);
        } catch (IOException e) {
            throw new WriteFailure(folder, e);
        }
    }

    /** Takes more steps from the last checkpoint, after {@code prepare} has made the saved scenario ready. */
    public static Counts resume(
            Path folder,
            OptionalLong more,
            UnaryOperator<Scenario> prepare,
            Consumer<List<String>> warnings,
            Progress progress,
            Disk disk) {
        StoredRun.checkIsRun(folder);
        try (FolderLock unused = new FolderLock(folder, disk, warnings);
                ChainRepair repair = new ChainRepair(disk, warnings)) {
            FolderSwap.finish(folder, disk);
            StoredRun stored = StoredRun.read(folder);
            warnings.accept(stored.scenario().warnings());
            CheckpointFile last = stored.checkpoint();
            long steps = more.isPresent()
                    ? last.steps() + more.getAsLong()
                    : Math.max(last.steps(), stored.scenario().steps());
            Scenario scenario = prepare.apply(stored.scenario()).withSteps(Math.min(Scenario.MAX_STEPS, steps));
            last.chains().forEach(chain -> chain.verify(scenario.model()));
            for (int k = 0; k < scenario.chains(); k++)
                repair.prepare(stored.chainFile(k), last.extents().get(k));
            // Writing both files again records the new length, and brings a folder of an earlier format up to date.
            String text = ScenarioText.of(scenario, stored.dataName());
            CheckpointFile.Origin origin = last.origin();
            CheckpointFile checkpoint = new CheckpointFile(
                    last.chains(),
                    last.extents(),
                    CheckpointFile.Origin.of(text, scenario, origin != null && origin.wroteData()));
            FolderSwap.replace(folder, drafts -> RunWriter.describe(drafts, text, checkpoint, disk), List.of(), disk);
            return new FolderSampler(folder, scenario, checkpoint, warnings, disk, stored.checksums())
                    .finish(new EvaluationCount(), progress);
        } catch (IOException e) {
            throw new WriteFailure(
                    folder,
                    new IOException(
                            Disk.reason(e)
                                    + ". The run is whole, and the command resume continues it once that is put right",
                            e));
        }
    }

    private Counts finish(EvaluationCount others, Progress progress) throws IOException {
        scenario.model().outside().ifPresent(density -> density.warnTo(warnings));
        long first = checkpoint.steps();
        AtomicLong taken = new AtomicLong();
        double total = (double) (scenario.steps() - first) * chains.size();
        scenario.model().expect("The run", scenario.cost(scenario.steps() - first));
        // With an outside model, the first steps tell little of how long the next will take.
        boolean outside = scenario.model().outside().isPresent();
        try {
            trim();
            for (long round = outside ? 1 : 200; checkpoint.steps() < scenario.steps(); ) {
                long steps = Math.min(round, scenario.steps() - checkpoint.steps());
                long began = System.nanoTime();
                List<CheckpointFile.Extent> extents = Cores.map(
                        chains.size(),
                        k -> advance(k, steps, count -> progress.report(taken.addAndGet(count) / total)));
                boolean wasSaved = stepsSaved == checkpoint.steps();
                checkpoint = new CheckpointFile(
                        chains.stream().map(Chain::checkpoint).toList(), extents, checkpoint.origin());
                round = (long) Math.max(
                        1, steps * Math.min(outside ? 2 : 100, (double) ROUND_NANOS / (System.nanoTime() - began)));
                saveCheckpoint()
                        .filter(trouble -> wasSaved)
                        .ifPresent(trouble -> warnings.accept(List.of(
                                trouble.getMessage() + "; the run goes on, and tries again with the next checkpoint")));
            }
        } catch (ModelUnavailable e) {
            throw e.adding(whereItStands());
        } catch (WriteFailure e) {
            throw new WriteFailure(
                    e.file(), new IOException(Disk.reason(Objects.requireNonNull(e.getCause())) + whereItStands(), e));
        } catch (DensityException e) {
            throw outside ? new BadInput(e.getMessage() + whereItStands()) : e;
        } finally {
            trim();
        }
        if (stepsSaved < checkpoint.steps())
            saveCheckpoint().ifPresent(trouble -> {
                throw new WriteFailure(
                        folder,
                        new IOException("the last checkpoint could not be written (" + trouble.getMessage()
                                + "). The run is saved up to step " + Numbers.count(stepsSaved)
                                + ", and the command resume finishes it"));
            });
        if (checkpoint.steps() > 0)
            others.during(() -> HighestPeak.of(
                            scenario.model(),
                            scenario.inForceAt(checkpoint.steps()).tuning().learned()))
                    .flatMap(this::missed)
                    .ifPresent(remark -> warnings.accept(List.of(remark)));
        return checkpoint.counts();
    }

    private String whereItStands() {
        return ". The run is saved up to step " + Numbers.count(stepsSaved) + ", and the command resume continues it";
    }

    private Optional<WriteFailure> saveCheckpoint() {
        Path file = folder.resolve(CheckpointFile.NAME);
        try {
            disk.replace(file, Disk.Content.of(checkpoint.text()));
            stepsSaved = checkpoint.steps();
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(new WriteFailure(file, e));
        }
    }

    /** The files are read only if no chain is near the peak's height at its end. */
    private Optional<String> missed(HighestPeak peak) {
        if (chains.stream()
                .anyMatch(chain -> peak.missedBy(chain.state().logDensity()).isEmpty())) return Optional.empty();
        return peak.missedBy(IntStream.range(0, chains.size())
                .mapToDouble(k -> ChainReader.withRows(
                        RunFiles.chainFile(folder, k),
                        checkpoint.steps(),
                        rows -> rows.peek(row -> Progress.checkCancelled())
                                .mapToDouble(row -> Numbers.parse(row.substring(0, row.indexOf(','))))
                                .max()
                                .orElseThrow()))
                .max()
                .orElseThrow());
    }

    private CheckpointFile.Extent advance(int index, long steps, LongConsumer taken) {
        Path file = RunFiles.chainFile(folder, index);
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
            throw new WriteFailure(file, e);
        }
    }

    /** Cuts off rows that no checkpoint covers, so that other programs never meet half a line. */
    private void trim() throws IOException {
        for (int k = 0; k < chains.size(); k++) {
            try (RandomAccessFile file =
                    new RandomAccessFile(RunFiles.chainFile(folder, k).toFile(), "rw")) {
                file.setLength(checkpoint.extents().get(k).bytes());
            }
        }
    }
}
