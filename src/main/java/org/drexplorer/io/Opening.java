package org.drexplorer.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.drexplorer.common.Progress;
import org.drexplorer.io.run.RunFiles;
import org.drexplorer.io.scenario.Consent;
import org.drexplorer.io.scenario.OutsideFiles;
import org.drexplorer.io.text.TomlReader;
import org.drexplorer.study.Kinds;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.outside.UmBridgeKind;
import org.jspecify.annotations.Nullable;

/**
 * How the window is to open.
 *
 * @param inputs the files that its scenario or lesson was read from, which no export may then replace
 * @param pending present if the user must be asked first: what it then reads takes the place of the scenario that was given
 * @param source the preset, scenario file or run folder that a later launch may return to; empty for none
 */
public record Opening(
        List<Path> inputs,
        boolean presenting,
        Optional<Lesson> lesson,
        Optional<Function<Consent, Start>> pending,
        String source) {
    public static final Opening PLAIN = new Opening(List.of(), false, Optional.empty());

    /** What the window begins with. */
    public record Start(Scenario scenario, @Nullable SavedRun saved, Opening opening) {}

    public Opening(List<Path> inputs, boolean presenting, Optional<Lesson> lesson) {
        this(inputs, presenting, lesson, Optional.empty());
    }

    public Opening(
            List<Path> inputs,
            boolean presenting,
            Optional<Lesson> lesson,
            Optional<Function<Consent, Start>> pending) {
        this(inputs, presenting, lesson, pending, "");
    }

    /**
     * Reads a preset, scenario file or run folder that the user has not named this time. The result is empty if that fails,
     * or would contact a server or read a file outside its folder.
     */
    public static Optional<Start> unasked(String source) {
        Consent never = (title, question, yes) -> false;
        try {
            List<Path> files = Preset.named(source).isPresent() ? List.of() : List.of(Path.of(source));
            Opening opening = new Opening(files, false, Optional.empty(), Optional.empty(), source);
            for (Path path : files) {
                boolean run = Files.isDirectory(path);
                Path file = run ? path.resolve(RunFiles.SCENARIO) : path;
                if (!Files.isRegularFile(file)
                        || OutsideFiles.leaving(file, file).isPresent()
                        || Kinds.of(new SettingsReader(TomlReader.read(file))) instanceof UmBridgeKind)
                    return Optional.empty();
                if (run) {
                    SavedRun saved = RunFolder.open(path, never, Progress.NONE);
                    return Optional.of(new Start(saved.scenario(), saved, opening));
                }
            }
            return Optional.of(new Start(
                    ScenarioFile.open(source, null, Settings.EMPTY, never).tried(), null, opening));
        } catch (RuntimeException e) {
            // Opening it by hand meets the same fault, and explains it.
            return Optional.empty();
        }
    }
}
