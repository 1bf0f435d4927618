package org.drexplorer.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Progress;
import org.drexplorer.common.SystemLacks;
import org.drexplorer.figure.Drawing;
import org.drexplorer.figure.Page;
import org.drexplorer.figure.Style;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.io.FolderRun;
import org.drexplorer.io.Lesson;
import org.drexplorer.io.Opening;
import org.drexplorer.io.RunFolder;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.io.scenario.Consent;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.outside.AllowedHosts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "dr-explorer",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        description = "Delayed rejection MCMC at work. Without a command, opens the window.",
        subcommands = {
            RunCommand.class,
            ResumeCommand.class,
            SummaryCommand.class,
            CompareCommand.class,
            TuneCommand.class,
            FigureCommand.class,
            CheckLessonCommand.class,
            TracerCommand.class,
            OutcomesCommand.class,
            LossesCommand.class,
            AdviseCommand.class,
            AlphaCommand.class,
            WaveformCommand.class,
            BenchCommand.class
        })
final class WindowCommand extends Subcommand {
    private final WindowOpener window;

    @Parameters(
            arity = "0..1",
            paramLabel = "SCENARIO",
            description =
                    "A preset's name, a TOML file or a run folder. With no arguments, the window opens where you left it; with options alone, on lisa.",
            scope = CommandLine.ScopeType.LOCAL)
    private @Nullable String source;

    @Option(names = "--present", scope = CommandLine.ScopeType.LOCAL, description = "Open in presentation mode.")
    private boolean present;

    @Option(
            names = "--lesson",
            paramLabel = "N | FILE",
            scope = CommandLine.ScopeType.LOCAL,
            description = "Open on a lesson, in presentation mode: its number in the Learn menu, or a file.")
    private @Nullable String lesson;

    @Mixin
    private ScenarioOptions options;

    WindowCommand(WindowOpener window) {
        this.window = window;
    }

    @Option(
            names = "--allow-host",
            scope = CommandLine.ScopeType.INHERIT,
            paramLabel = "HOST",
            description = "Let a scenario contact a model on this host. localhost is always allowed.")
    void allow(List<String> hosts) {
        hosts.forEach(AllowedHosts::allow);
    }

    @Override
    public void run() {
        if (lesson != null && (source != null || options.changeAnything()))
            throw new BadInput("a lesson has its own scenario, so --lesson takes no other, and no changes to one");
        Opening.Start start;
        try {
            start = read((title, question, yes) -> {
                throw new MustAsk();
            });
        } catch (MustAsk e) {
            Opening asking = new Opening(List.of(), present, Optional.empty(), Optional.of(this::read));
            ended(
                    window.open(ScenarioFile.open("mountains"), null, asking),
                    () -> read(Consent.ASSUMED).scenario());
            return;
        }
        // Only the scenario is used again, so that a saved run can be freed once the window discards it.
        Scenario scenario = start.scenario();
        ended(window.open(scenario, start.saved(), start.opening()), () -> scenario);
    }

    /** Stops the reading at a question, which has to wait for the window. */
    private static final class MustAsk extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private Opening.Start read(Consent consent) {
        if (lesson != null) {
            Lesson loaded = Lesson.open(lesson, consent);
            warn(loaded.scenario().warnings());
            return new Opening.Start(
                    loaded.scenario(), null, new Opening(List.of(Path.of(lesson)), true, Optional.of(loaded)));
        }
        String name = source == null ? "lisa" : source;
        options.askFirst(consent);
        ScenarioOptions.Opened opened = options.openScenarioOrRun(name, this);
        return new Opening.Start(
                opened.scenario(),
                opened.saved(),
                new Opening(
                        options.files(name),
                        present,
                        Optional.empty(),
                        Optional.empty(),
                        options.hasData() ? "" : name));
    }

    private void ended(WindowOpener.Outcome outcome, Supplier<Scenario> scenario) {
        switch (outcome) {
            case CLOSED -> {}
            case NO_DISPLAY -> runWithoutWindow(scenario.get());
            case NO_GTK ->
                throw new SystemLacks(
                        "the window needs GTK 3. Install it: 'sudo apt install libgtk-3-0' on Debian and Ubuntu, 'sudo dnf install gtk3' on Fedora. The commands work without it; see --help");
        }
    }

    private void runWithoutWindow(Scenario scenario) {
        String cause = Objects.toString(System.getenv("WAYLAND_DISPLAY"), "").isBlank()
                ? "No display was found"
                : "No display was found: this is a Wayland session without X. The window needs XWayland, which is not running";
        if (present || lesson != null) throw new SystemLacks(cause + ", and presenting needs one");
        err().println(cause + ", so the scenario runs without a window.");
        Path folder = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> Path.of("runs", "run-" + n))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        withProgress("sampling", progress -> FolderRun.start(scenario, folder, false, this::warn, progress));
        out().println("Chain:   " + RunFolder.chainFile(folder, 0).toAbsolutePath());
        Path picture = folder.resolve("overview.png");
        Snapshot run = RunFolder.open(folder, Progress.NONE).snapshot();
        Drawing.of("Overview", Catalogue.overview(run), Map.of(), run)
                .save(picture, new Page(720, 480, 150, 10, Style.LIGHT));
        out().println("Picture: " + picture.toAbsolutePath());
    }
}
