package org.drexplorer.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.drexplorer.common.Progress;
import org.drexplorer.figure.TextTable;
import org.drexplorer.study.Scenario;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.SettingsReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command shares: results go to standard output, and progress and warnings to standard error. */
abstract class Subcommand implements Runnable {
    @Spec
    private CommandSpec spec;

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    final void warn(List<String> warnings) {
        warnings.forEach(warning -> err().println("warning: " + warning));
    }

    /** Has the estimates of a slow model's long work printed. */
    final Scenario announcing(Scenario scenario) {
        scenario.model()
                .outside()
                .ifPresent(density -> density.announceTo(estimate -> {
                    err().println(estimate);
                    err().flush();
                }));
        return scenario;
    }

    final <T> T withProgress(String task, Function<Progress, T> work) {
        try (ProgressBar bar = new ProgressBar(err(), task)) {
            return work.apply(bar);
        }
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
