package org.drexplorer.io;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.study.Run;
import org.drexplorer.study.SampleStore;
import org.drexplorer.study.Samples;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Table;

/** The layout of a run folder, and reading one. Bytes of a chain file beyond its checkpoint are not part of the run. */
public final class RunFolder {
    static final String SCENARIO = "scenario.toml";
    static final String DATA = "data.csv";

    private RunFolder() {}

    public static Path chainFile(Path folder, int index) {
        return folder.resolve("chain-" + (index + 1) + ".csv");
    }

    /** Whether writing a run here would replace one, or any part of one. */
    public static boolean exists(Path folder) {
        return Stream.ofNullable(folder.toAbsolutePath().toFile().list())
                .flatMap(Arrays::stream)
                .map(name -> name.toLowerCase(Locale.ROOT))
                .anyMatch(name ->
                        name.equals(SCENARIO) || name.equals(CheckpointFile.NAME) || name.matches("chain-\\d+\\.csv"));
    }

    static Scenario scenario(Path folder) {
        if (!Files.isDirectory(folder)) throw new BadInput(folder.toString(), "no such folder");
        for (String name : List.of(SCENARIO, CheckpointFile.NAME)) {
            if (!Files.exists(folder.resolve(name)))
                throw new BadInput(folder.toString(), "is not a whole run folder: it has no " + name);
        }
        return ScenarioFile.resolve(
                TomlReader.read(folder.resolve(SCENARIO)), folder.resolve(SCENARIO), null, Settings.EMPTY);
    }

    /** Reads a run up to its last checkpoint. It writes nothing, so it may be used while the run goes on. */
    public static SavedRun open(Path folder, Progress progress) {
        Scenario scenario = scenario(folder);
        CheckpointFile checkpoint = CheckpointFile.read(folder, scenario);
        List<Samples> chains = new ArrayList<>();
        for (int k = 0; k < scenario.chains(); k++) {
            int done = k;
            verify(chainFile(folder, k), checkpoint.extents().get(k));
            chains.add(readChain(
                    chainFile(folder, k),
                    scenario,
                    checkpoint.steps(),
                    share -> progress.reach((done + share) / scenario.chains())));
        }
        return new SavedRun(scenario.withSteps(checkpoint.steps()), chains, checkpoint.chains());
    }

    /** Checks a chain file against its checkpoint, and returns the running checksum. */
    static CRC32 verify(Path file, CheckpointFile.Extent extent) {
        CRC32 checksum = new CRC32();
        try (InputStream in = new FileInputStream(file.toFile())) {
            byte[] buffer = new byte[1 << 16];
            for (long left = extent.bytes(); left > 0; ) {
                Progress.checkCancelled();
                int read = in.read(buffer, 0, (int) Math.min(left, buffer.length));
                if (read < 0)
                    throw new BadInput(
                            file.toString(),
                            "is damaged: it ends " + Numbers.count(left, "byte") + " before its checkpoint");
                checksum.update(buffer, 0, read);
                left -= read;
            }
        } catch (IOException e) {
            throw new BadInput(file.toString(), Files.exists(file) ? FileTrouble.cause(e) : "is missing");
        }
        if (checksum.getValue() != extent.checksum())
            throw new BadInput(file.toString(), "is damaged or was edited: its checksum does not match the checkpoint");
        return checksum;
    }

    private static Samples readChain(Path file, Scenario scenario, long steps, Progress progress) {
        int dimension = scenario.start().length;
        SampleStore store = new SampleStore(dimension);
        try (BufferedReader in =
                new BufferedReader(new InputStreamReader(new FileInputStream(file.toFile()), StandardCharsets.UTF_8))) {
            Iterator<String> lines =
                    in.lines().dropWhile(line -> line.startsWith("#")).skip(1).iterator();
            State state = new State(scenario.start(), 0);
            for (long row = 0; row < steps; row++) {
                String[] cells = lines.next().split(",", 4);
                int stage = Integer.parseInt(cells[2]);
                if (stage > 0 || row == 0)
                    state = new State(
                            Arrays.stream(cells[3].split(",", -1))
                                    .mapToDouble(Numbers::parse)
                                    .toArray(),
                            Numbers.parse(cells[0]));
                store.add(new Step(state, Samples.kindOf(Integer.parseInt(cells[1])), stage, null));
                if (row % 4096 == 0) progress.report((double) row / steps);
                if (store.bytes() > Run.budget() / scenario.chains())
                    throw new BadInput(file.toString(), "does not fit in memory; the limit is " + Run.limit());
            }
        } catch (IOException e) {
            throw new BadInput(file.toString(), FileTrouble.cause(e));
        }
        return store.view();
    }

    /**
     * Writes a run, in place of any that is there. Every file is written in full before the first old one is touched.
     */
    public static void save(SavedRun run, Path folder, Progress progress) {
        ProgramScenario.checkSavable(run.scenario());
        try (FolderLock unused = lock(folder)) {
            replace(run, folder, progress);
        } catch (IOException e) {
            throw new FileTrouble(folder, e);
        }
    }

    static FolderLock lock(Path folder) throws IOException {
        if (Files.isRegularFile(folder)) throw new BadInput(folder.toString(), "is a file, not a folder");
        if (!Files.isDirectory(folder)) Files.createDirectories(folder);
        return new FolderLock(folder);
    }

    static void replace(SavedRun run, Path folder, Progress progress) throws IOException {
        Table data = run.scenario().problem().data();
        Path copy = folder.resolve(DATA);
        if (data != null
                && !exists(folder)
                && Files.exists(copy)
                && !Arrays.equals(Files.readAllBytes(copy), data.bytes())) {
            throw new BadInput(
                    copy.toString(),
                    "is another file, and the run's copy of its data would replace it; choose another folder");
        }
        Path drafts = Files.createTempDirectory(folder, ".saving");
        try {
            List<CheckpointFile.Extent> extents = new ArrayList<>();
            for (int k = 0; k < run.chains().size(); k++)
                extents.add(writeChain(run, k, chainFile(drafts, k), progress));
            if (data != null) AtomicFile.write(drafts.resolve(DATA), data.bytes());
            AtomicFile.write(drafts.resolve(SCENARIO), ScenarioFile.text(run.scenario(), DATA));
            AtomicFile.write(
                    drafts.resolve(CheckpointFile.NAME), new CheckpointFile(run.checkpoints(), extents).text());
            for (Path draft : list(drafts))
                Files.move(draft, folder.resolve(draft.getFileName()), StandardCopyOption.ATOMIC_MOVE);
            int stale = run.chains().size();
            while (Files.deleteIfExists(chainFile(folder, stale))) stale++;
        } finally {
            for (Path draft : list(drafts)) Files.delete(draft);
            Files.delete(drafts);
        }
    }

    private static CheckpointFile.Extent writeChain(SavedRun run, int index, Path file, Progress progress)
            throws IOException {
        try (FileOutputStream out = new FileOutputStream(file.toFile())) {
            ChainWriter writer = new ChainWriter(out, 0, new CRC32());
            writer.header(run.scenario(), index);
            Samples samples = run.chains().get(index);
            for (int row = 0; row < samples.size(); row++) {
                if (row % 4096 == 0)
                    progress.reach((index + (double) row / samples.size())
                            / run.chains().size());
                writer.add(samples.step(row));
            }
            CheckpointFile.Extent extent = writer.flush();
            out.getFD().sync();
            return extent;
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
