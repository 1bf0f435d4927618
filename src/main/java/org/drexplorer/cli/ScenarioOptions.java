package org.drexplorer.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.Preset;
import org.drexplorer.io.RunFolder;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.io.scenario.Consent;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that change a scenario. */
final class ScenarioOptions {
    /** A scenario, with its run if it came from a run folder. */
    record Opened(Scenario scenario, @Nullable SavedRun saved) {}

    @Option(names = "--data", paramLabel = "FILE", description = "Analyse this data file.")
    private @Nullable Path data;

    @Option(names = "--steps", paramLabel = "N", description = "Steps in each chain.")
    private @Nullable String steps;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the random numbers.")
    private @Nullable String seed;

    @Option(names = "--chains", paramLabel = "N", description = "Number of chains.")
    private @Nullable String chains;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a scenario key, such as delayed_rejection.stages=200.")
    private List<String> assignments = new ArrayList<>();

    private Consent consent = Consent.ASSUMED;

    /** Without this, a file outside the scenario's folder is read with a warning. */
    void askFirst(Consent asked) {
        consent = asked;
    }

    /** Opens a preset or a file, and prints the warnings. */
    Scenario open(String source, Subcommand command) {
        return open(source, command, warning -> true);
    }

    /** The same without the warning that there are no jumps, which the tuner is about to find. */
    Scenario openToTune(String source, Subcommand command) {
        return open(source, command, warning -> !warning.equals(Scenario.NO_JUMP));
    }

    private Scenario open(String source, Subcommand command, Predicate<String> relevant) {
        if (new File(source).isFile()) sayIfHidden(source, "file", command);
        Scenario scenario = ScenarioFile.open(source, data, overrides(), consent);
        command.warn(scenario.warnings().stream().filter(relevant).toList());
        return command.announcing(scenario).tried();
    }

    Scenario carriedBy(Path figure, String toml, Subcommand command) {
        Scenario scenario = ScenarioFile.carriedBy(figure, toml, data, overrides());
        command.warn(scenario.warnings());
        return command.announcing(scenario).tried();
    }

    /** Opens a run folder too. */
    Opened openScenarioOrRun(String source, Subcommand command) {
        if (!new File(source).isDirectory()) return new Opened(open(source, command), null);
        if (Preset.named(source).isPresent()) {
            sayIfHidden(source, "folder", command);
            return new Opened(open(source, command), null);
        }
        SavedRun saved = openRun(source, command);
        command.warn(saved.scenario().warnings());
        return new Opened(command.announcing(saved.scenario()), saved);
    }

    /** A preset wins over a file or folder of the same name. */
    private static void sayIfHidden(String source, String kind, Subcommand command) {
        if (Preset.named(source).isPresent())
            command.warn(List.of("'" + source + "' is taken as the preset, not as the " + kind
                    + " of that name; for the " + kind + ", write ./" + source));
    }

    /** The scenario file that an opened source names, if it names one. */
    List<Path> files(String source) {
        return Preset.named(source).isEmpty() ? List.of(Path.of(source.replace('\\', '/'))) : List.of();
    }

    boolean changeAnything() {
        return hasData() || !overrides().keys().isEmpty();
    }

    boolean hasData() {
        return data != null;
    }

    private SavedRun openRun(String source, Subcommand command) {
        if (changeAnything()) throw new BadInput(source, "is a run folder, whose settings cannot be changed");
        return command.withProgress("reading", progress -> RunFolder.open(Path.of(source), consent, progress));
    }

    private Settings overrides() {
        Map<String, Settings.Entry> entries = new LinkedHashMap<>();
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            if (equals < 1)
                throw new BadInput("--set " + assignment, "write KEY=VALUE, such as delayed_rejection.stages=200");
            String value = assignment.substring(equals + 1).strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
            entries.put(assignment.substring(0, equals).strip(), new Settings.Entry(value, "--set"));
        }
        if (steps != null) entries.put("steps", new Settings.Entry(steps, "--steps"));
        if (seed != null) entries.put("seed", new Settings.Entry(seed, "--seed"));
        if (chains != null) entries.put("chains", new Settings.Entry(chains, "--chains"));
        return new Settings(entries);
    }
}
