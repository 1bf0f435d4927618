package org.drexplorer.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.TextTable;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.drexplorer.targets.outside.OutsideDensity;
import org.drexplorer.targets.outside.Retries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares: results go to standard output, and progress and warnings to standard error. */
abstract class Subcommand implements Runnable {
    @Spec
    private CommandSpec spec;

    private @Nullable OutsideDensity outside;

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final void warn(List<String> warnings) {
        warnings.forEach(warning -> err().println("warning: " + warning));
    }

    /** Whether the command waits for a server that is absent from the start, and not only for one that goes away. */
    boolean awaitsServer() {
        return false;
    }

    /** Has an outside model's estimates of long work and its warnings printed, and its passing faults retried. */
    final Scenario announcing(Scenario scenario) {
        scenario.model().outside().ifPresent(density -> {
            outside = density;
            density.announceTo(this::say);
            density.warnTo(warnings -> warnings.forEach(warning -> say("warning: " + warning)));
            // The top command opens the window, which waits for a server in its own way.
            if (spec.parent() != null)
                density.retryWith(new Retries(retry -> say("warning: " + retry)), awaitsServer());
        });
        return scenario;
    }

    private void say(String line) {
        err().println(line);
        err().flush();
    }

    final <T> T withProgress(String task, Function<Progress, T> work) {
        long before = nulls();
        try (ProgressBar bar = new ProgressBar(err(), task)) {
            return work.apply(bar);
        } finally {
            if (nulls() > before)
                say(task + ": " + Numbers.count(nulls() - before, "evaluation") + " gave null (zero density)");
        }
    }

    private long nulls() {
        return outside == null ? 0 : outside.nulls();
    }

    final void print(TextTable table) {
        printTable(table.rows());
        Stream.concat(Stream.of(table.heading()), table.remarks().stream())
                .filter(line -> !line.isEmpty())
                .forEach(out()::println);
    }

    /** Prints rows with their columns aligned: the first to the left, the others to the right. */
    final void printTable(List<List<String>> cells) {
        UnaryOperator<String> shown =
                out() instanceof ConsoleWriter console ? console::spelt : UnaryOperator.identity();
        List<List<String>> rows =
                cells.stream().map(row -> row.stream().map(shown).toList()).toList();
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int c = 0; c < row.size(); c++)
                widths[c] = Math.max(widths[c], row.get(c).length());
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < row.size(); c++) {
                String padding = " ".repeat(widths[c] - row.get(c).length());
                line.append(c == 0 ? row.get(c) + padding : "  " + padding + row.get(c));
            }
            out().println(line.toString().stripTrailing());
        }
    }

    /** Options given as text, for the same checks and messages as a scenario's keys. Takes name, value, name, value. */
    static SettingsReader options(@Nullable String... pairs) {
        Settings settings = Settings.EMPTY;
        for (int i = 0; i < pairs.length; i += 2) {
            String value = pairs[i + 1];
            if (value != null) settings = settings.with(Objects.requireNonNull(pairs[i]), value);
        }
        return new SettingsReader(settings);
    }
}
