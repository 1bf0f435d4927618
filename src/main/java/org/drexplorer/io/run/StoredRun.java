package org.drexplorer.io.run;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.io.disk.FileBytes;
import org.drexplorer.io.scenario.Consent;
import org.drexplorer.io.scenario.OutsideFiles;
import org.drexplorer.io.scenario.ScenarioReader;
import org.drexplorer.io.text.TomlReader;
import org.drexplorer.mcmc.Step;
import org.drexplorer.study.Chain;
import org.drexplorer.study.Problem;
import org.drexplorer.study.Samples;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Settings;

/** What a run folder says of itself, checked: its scenario, its checkpoint, and the running checksum of each chain file. */
public record StoredRun(
        Path folder, Scenario scenario, String dataName, CheckpointFile checkpoint, List<CRC32> checksums) {
    private static final long MOST_STEPS_REPLAYED = 5000;
    private static final long MOST_NANOS_REPLAYING = 1_000_000_000;

    /** Reads a run up to its last checkpoint. */
    public static SavedRun open(Path folder, Consent consent, Progress progress) {
        StoredRun stored = read(folder, consent);
        Scenario scenario = stored.scenario();
        long steps = stored.checkpoint().steps();
        List<Samples> chains = IntStream.range(0, scenario.chains())
                .mapToObj(k -> ChainReader.read(
                        stored.chainFile(k), scenario, steps, share -> progress.reach((k + share) / scenario.chains())))
                .toList();
        return new SavedRun(
                scenario.withSteps(steps), chains, stored.checkpoint().chains());
    }

    static void checkIsRun(Path folder) {
        if (!Files.isDirectory(folder)) throw new BadInput(folder.toString(), "no such folder");
        for (String name : List.of(RunFiles.SCENARIO, CheckpointFile.NAME)) {
            if (!Files.exists(FolderSwap.current(folder, name)))
                throw damaged(
                        folder, new BadInput(folder.toString(), "is not a complete run folder: it has no " + name));
        }
    }

    /** For a run that is to go on. Its chain files will be cut and added to, so none may lead out of the folder. */
    static StoredRun read(Path folder) {
        StoredRun run = read(folder, Consent.ASSUMED);
        for (int k = 0; k < run.scenario.chains(); k++) {
            Path file = run.chainFile(k);
            OutsideFiles.leaving(folder.resolve(RunFiles.SCENARIO), file).ifPresent(place -> {
                throw new BadInput(
                        file.toString(),
                        "is a link to " + place
                                + ", outside the run folder, and resuming would write there; put a copy of that file in its place");
            });
        }
        return run;
    }

    static StoredRun read(Path folder, Consent consent) {
        checkIsRun(folder);
        try {
            return checked(folder, consent);
        } catch (BadInput e) {
            throw e.getClass() == BadInput.class ? damaged(folder, e) : e;
        }
    }

    /** The same refusal, with what can still be done. */
    private static BadInput damaged(Path folder, BadInput refusal) {
        return Files.exists(RunFiles.chainFile(folder, 0))
                ? new BadInput(refusal.getMessage() + ". The chain files can still be summarised: give " + folder
                        + File.separator + "chain-*.csv to the command summary, or to File > Open chains")
                : refusal;
    }

    private static StoredRun checked(Path folder, Consent consent) {
        Settings written = TomlReader.read(FolderSwap.current(folder, RunFiles.SCENARIO));
        Path namer = folder.resolve(RunFiles.SCENARIO);
        Scenario plain = ScenarioReader.resolve(
                written,
                namer,
                name -> ScenarioReader.Located.of(
                        namer,
                        name.getRoot() != null ? folder.resolve(name) : FolderSwap.current(folder, name.toString()),
                        consent),
                null,
                Settings.EMPTY);
        List<Path> chains = IntStream.range(0, plain.chains())
                .mapToObj(k -> chainFile(folder, k))
                .toList();
        Scenario scenario = warning(plain, OutsideFiles.admit(namer, "chain file", chains, consent));
        CheckpointFile checkpoint = CheckpointFile.read(folder, scenario, written);
        List<CRC32> checksums = IntStream.range(0, scenario.chains())
                .mapToObj(k -> ChainReader.verify(
                        chainFile(folder, k), checkpoint.extents().get(k)))
                .toList();
        StoredRun run = new StoredRun(
                folder, scenario, written.value(ScenarioReader.DATA).orElse("").toString(), checkpoint, checksums);
        if (checkpoint.origin() == null && !run.beginsAsItsScenarioDoes()) throw CheckpointFile.edited(folder);
        return run;
    }

    private static Scenario warning(Scenario scenario, List<String> more) {
        if (more.isEmpty()) return scenario;
        Problem old = scenario.problem();
        List<String> all = Stream.concat(more.stream(), old.warnings().stream()).toList();
        return new Scenario(
                new Problem(old.model(), old.data(), old.smallStep(), old.given(), old.used(), old.help(), all),
                scenario.seed(),
                scenario.steps(),
                scenario.chains(),
                scenario.start(),
                scenario.tuning(),
                scenario.retunes(),
                scenario.scattered());
    }

    private static Path chainFile(Path folder, int index) {
        return FolderSwap.current(
                folder, String.valueOf(RunFiles.chainFile(folder, index).getFileName()));
    }

    Path chainFile(int index) {
        return chainFile(folder, index);
    }

    /** Format 1 has no checksum of its settings, so the first chain's warning and its first steps must vouch for them. */
    private boolean beginsAsItsScenarioDoes() {
        if (FileBytes.head(chainFile(0), 1000).contains(Tuning.WRONG) != scenario.isWrong()) return false;
        Chain replay = new Chain(scenario, 0);
        long began = System.nanoTime();
        return ChainReader.withRows(
                chainFile(0),
                Math.min(checkpoint.steps(), MOST_STEPS_REPLAYED),
                rows -> rows.takeWhile(row -> System.nanoTime() - began < MOST_NANOS_REPLAYING)
                        .allMatch(row -> agree(row.split(",", 4), replay.step())));
    }

    /** Another processor may round the last bit differently. */
    private static boolean agree(String[] cells, Step step) {
        double logDensity = step.state().logDensity();
        return Integer.parseInt(cells[1]) == step.kind().code()
                && Integer.parseInt(cells[2]) == step.stage()
                && Math.abs(Numbers.parse(cells[0]) - logDensity) <= 1e-5 * (1 + Math.abs(logDensity));
    }
}
