package org.drexplorer.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.TableFile;
import org.drexplorer.mcmc.AlphaTable;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.JumpProposal;
import org.drexplorer.mcmc.Proposal;
import org.drexplorer.mcmc.State;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.WorkedTable;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "alpha", description = "Print the alpha table for the points of a file.")
final class AlphaCommand extends Subcommand {
    private static final int MOST_PRINTED = 300;
    private static final TableFormat FORMAT = new TableFormat(
            "an excursion",
            List.of(
                    TableFormat.Column.number("x"),
                    new TableFormat.Column("log_density", TableFormat.Type.ANY_NUMBER, true, "lp|logp")),
            false,
            Tuning.MAX_STAGES + 1);

    @Parameters(paramLabel = "FILE", description = "Columns x and log_density: the origin, then each stage.")
    private Path file = Path.of("");

    @Mixin
    private TripleOptions proposal;

    @Mixin
    private JsonOption json;

    @Override
    public void run() {
        Proposal rule = new JumpProposal(List.of(proposal.jump()));
        Table points = TableFile.read(file, FORMAT);
        warn(points.warnings());
        List<State> path = IntStream.range(0, points.rows())
                .mapToObj(row -> state(points, row))
                .toList();
        if (path.size() < 2) throw new BadInput(points.source(), "needs the origin and at least one stage");
        AlphaTable table = new AlphaTable(rule, path.get(0));
        double[] alpha = path.stream().skip(1).mapToDouble(table::add).toArray();
        if (json.wanted)
            Json.print(out(), Json.object("alpha", Arrays.stream(alpha).boxed().toList()));
        else print(new Excursion(rule, path, alpha, false));
    }

    private static State state(Table points, int row) {
        double logDensity = points.column("log_density")[row];
        double x = points.column("x")[row];
        if (!(logDensity < Double.POSITIVE_INFINITY))
            throw points.error(row, "log_density", "is " + logDensity + " at x = " + x);
        if (row == 0 && logDensity == Double.NEGATIVE_INFINITY)
            throw points.error(row, "log_density", "the density is zero at the start, x = " + x);
        return new State(new double[] {x}, logDensity);
    }

    private void print(Excursion excursion) {
        boolean whole = excursion.stages() <= MOST_PRINTED;
        WorkedTable table = whole ? new WorkedTable(excursion) : null;
        List<List<String>> rows = new ArrayList<>(List.of(List.of("stage", "alpha")));
        for (int j = 1; j <= excursion.stages(); j++) {
            List<String> row =
                    new ArrayList<>(List.of(Integer.toString(j), cell(excursion.alpha()[j - 1], 9)));
            for (int i = 1; table != null && i < j; i++) row.add(cell(table.alpha(i, j), 3));
            rows.add(row);
        }
        printTable(rows);
        err().println(
                        whole
                                ? "Row j holds the paths from points 0 ... j-1 to point j; '.' is a path that cannot happen."
                                : "Past " + MOST_PRINTED + " stages, only the left column is printed.");
    }

    private static String cell(double alpha, int digits) {
        return Double.isNaN(alpha) ? "." : Numbers.plain(alpha, digits);
    }
}
