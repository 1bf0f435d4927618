package org.drexplorer.cli;

import java.io.PrintWriter;
import java.util.Set;
import java.util.concurrent.CancellationException;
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

    public static int run(WindowOpener window, PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new WindowCommand(window))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false);
        line.getCommandSpec().version("DR Explorer " + Version.NUMBER);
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
            else failure.printStackTrace(err);
            return bad ? 2 : 1;
        });
        int status = line.execute(args);
        AllowedHosts.forgetAll();
        err.flush();
        return out.checkError() && status == 0 ? 1 : status;
    }
}
