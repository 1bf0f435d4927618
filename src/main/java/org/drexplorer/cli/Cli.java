package org.drexplorer.cli;

import java.io.PrintWriter;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.ModelUnavailable;
import org.drexplorer.common.Spelling;
import org.drexplorer.common.SystemLacks;
import org.drexplorer.common.Version;
import org.drexplorer.io.FileTrouble;
import org.drexplorer.mcmc.DensityException;
import org.drexplorer.targets.outside.AllowedHosts;
import picocli.CommandLine;

/** The command line. It exits with 0 on success, 2 for bad input and 1 otherwise. */
public final class Cli {
    private Cli() {}

    public static int run(WindowOpener window, PrintWriter results, PrintWriter messages, String... args) {
        ConsoleWriter out = new ConsoleWriter(results);
        ConsoleWriter err = new ConsoleWriter(messages);
        CommandLine line = new CommandLine(new WindowCommand(window))
                .setOut(results)
                .setErr(err)
                .setExpandAtFiles(false);
        line.getCommandSpec().version("DR Explorer " + Version.NUMBER);
        line.setExecutionStrategy(parsed -> {
            // The help is all ours, and comes as one text of many lines.
            Integer helped = CommandLine.executeHelpRequest(parsed);
            if (helped != null) return helped;
            line.setOut(out);
            return new CommandLine.RunLast().execute(parsed);
        });
        line.setParameterExceptionHandler((problem, given) -> {
            Set<String> commands = line.getSubcommands().keySet();
            boolean misspelt = given.length > 0
                    && !commands.contains(given[0])
                    && commands.stream().anyMatch(name -> Spelling.distance(name, given[0]) <= 2);
            err.println("error: "
                    + (misspelt
                            ? "'" + given[0] + "' is not a command" + Spelling.suggest(given[0], commands)
                            : problem.getMessage() + "; see '"
                                    + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'"));
            return 2;
        });
        line.setExecutionExceptionHandler((failure, command, parsed) -> {
            boolean bad = failure instanceof BadInput || failure instanceof DensityException;
            if (failure instanceof CancellationException) err.println("interrupted");
            else if (bad
                    || failure instanceof FileTrouble
                    || failure instanceof SystemLacks
                    || failure instanceof ModelUnavailable) err.println("error: " + failure.getMessage());
            else err.printTrace(failure);
            return bad ? 2 : 1;
        });
        // PDFBox quotes a damaged file in its log, which goes straight to the terminal. Our own error names the cause.
        Logger pdf = Logger.getLogger("org.apache.pdfbox");
        Level usual = pdf.getLevel();
        pdf.setLevel(Level.OFF);
        int status = line.execute(args);
        pdf.setLevel(usual);
        AllowedHosts.forgetAll();
        err.flush();
        return out.checkError() && status == 0 ? 1 : status;
    }
}
