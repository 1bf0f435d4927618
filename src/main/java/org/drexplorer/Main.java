package org.drexplorer;

import java.io.File;
import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.drexplorer.cli.Cli;
import org.drexplorer.cli.ConsoleWriter;
import org.drexplorer.cli.WindowOpener;
import org.drexplorer.common.Printable;
import org.drexplorer.common.SystemLacks;
import org.drexplorer.io.Opening;
import org.drexplorer.io.Preset;
import org.drexplorer.study.SavedRun;
import org.drexplorer.study.Scenario;
import org.drexplorer.ui.Launcher;
import org.jspecify.annotations.Nullable;

/** The entry point. It must not extend JavaFX's Application, or the jar would refuse to start. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Figures are drawn into images only; AWT's own windows would fight with JavaFX's.
        System.setProperty("java.awt.headless", "true");
        // A failure's message can quote a file, whose control characters must not reach the terminal.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            PrintWriter err = ConsoleWriter.of(FileDescriptor.err);
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            trace.toString()
                    .lines()
                    .map(line -> Printable.of(line.replace("\t", "    ")))
                    .forEach(err::println);
            err.flush();
        });
        Thread main = Thread.currentThread();
        CountDownLatch finished = new CountDownLatch(1);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> windDown(main, finished)));
        int status;
        try {
            boolean preset = args.length == 1 && Preset.named(args[0]).isPresent() && !new File(args[0]).exists();
            Launcher early = args.length == 0 || preset ? new Launcher() : null;
            // Then there is nothing to parse, and loading the parser takes half a second.
            status = early != null && (preset ? early.showPreset(args[0]) : early.resume()) == Launcher.Result.CLOSED
                    ? 0
                    : Cli.run(
                            windowOpener(early),
                            ConsoleWriter.of(FileDescriptor.out),
                            ConsoleWriter.of(FileDescriptor.err),
                            args);
        } catch (SystemLacks e) {
            System.err.println("error: " + e.getMessage());
            status = 1;
        } finally {
            finished.countDown();
        }
        System.exit(status);
    }

    /** On Ctrl-C, gives the command a moment to leave its files whole. */
    private static void windDown(Thread main, CountDownLatch finished) {
        if (finished.getCount() > 0) main.interrupt();
        try {
            finished.await(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static WindowOpener windowOpener(@Nullable Launcher early) {
        return new WindowOpener() {
            @Override
            public Outcome open(Scenario scenario, @Nullable SavedRun saved) {
                return open(scenario, saved, Opening.PLAIN);
            }

            @Override
            public Outcome open(Scenario scenario, @Nullable SavedRun saved, Opening opening) {
                return outcome((early != null ? early : new Launcher()).show(scenario, saved, opening));
            }
        };
    }

    private static WindowOpener.Outcome outcome(Launcher.Result result) {
        return switch (result) {
            case CLOSED -> WindowOpener.Outcome.CLOSED;
            case NO_DISPLAY -> WindowOpener.Outcome.NO_DISPLAY;
            case NO_GTK -> WindowOpener.Outcome.NO_GTK;
        };
    }
}
