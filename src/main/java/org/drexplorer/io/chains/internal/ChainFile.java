package org.drexplorer.io.chains.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;

/**
 * One file, with what was decided about its rows.
 *
 * @param members the rows of each chain
 */
record ChainFile(ChainTable table, ChainLayout layout, Rows rows, List<int[]> members) {
    /** Our own two columns of codes. */
    private static final Pattern CODES = Pattern.compile("(?i)move__|stage__");

    static ChainFile read(Path path, ChainCompanions companions, ReadAs reading, List<String> warnings) {
        Consumer<String> warn = text -> warnings.add(path + ": " + text);
        ChainTable table = ChainTable.read(path, reading, warnings);
        ChainLayout layout = ChainLayout.of(table, companions, reading, warn);
        Map<String, double[]> columns = layout.columns();
        columns.keySet().removeIf(CODES.asMatchPredicate());
        List<int[]> members = Members.labelled(table, layout, warn);
        if (columns.isEmpty()) throw new BadInput(path.toString(), "has no column of samples");
        Rows rows = Rows.decide(table, layout, members.size(), reading, warn);
        if (rows.walkers() > 1) {
            if (rows.walkers() > layout.rows())
                throw new BadInput(
                        path.toString(),
                        "has " + Numbers.count(layout.rows(), "row") + ", too few for "
                                + Numbers.count(rows.walkers(), "walker"));
            members = Members.inTurn(layout.rows(), rows.walkers());
            if (table.hasGaps())
                warn.accept(
                        "each row that was left out moves the later ones to another walker, so the ESS and R-hat are only rough");
            Members.leaveOutNumbers(rows.walkers(), columns, warn);
            if (layout.rows() % rows.walkers() > 0)
                warn.accept("its last step has rows for only " + Numbers.count(layout.rows() % rows.walkers())
                        + " of the " + Numbers.count(rows.walkers(), "walker") + ", and is left out");
        }
        return new ChainFile(table, layout, rows, Members.inOrder(members, columns, warn));
    }

    Path path() {
        return table.path();
    }

    List<String> names() {
        return List.copyOf(layout.columns().keySet());
    }

    /** The same rows as one Markov chain, which another file has shown them to be. */
    ChainFile asChain() {
        return rows.kind() == Rows.Kind.INDEPENDENT
                ? new ChainFile(table, layout, new Rows(Rows.Kind.CHAIN, 1, ""), members)
                : this;
    }

    /** The rows of each chain after its burn-in and its warm-up. Samples that are no chain have neither. */
    List<int[]> kept(int burnIn, boolean keepWarmUp, Consumer<String> warn) {
        if (!rows.areSteps()) {
            if (burnIn > 0)
                warn.accept("the burn-in of " + Numbers.count(burnIn, "row")
                        + " is not applied. These samples have no burn-in,"
                        + " and leaving out the first rows of a nested sample would cut off its tails");
            return members;
        }
        int steps = (int) Math.ceil((double) burnIn / rows.walkers());
        int shortest = members.stream().mapToInt(member -> member.length).min().orElseThrow();
        if (steps >= shortest)
            throw new BadInput(
                    path().toString(),
                    "a burn-in of " + Numbers.count(burnIn) + " leaves none of its "
                            + Numbers.count((long) shortest * rows.walkers(), "row")
                            + (members.size() > rows.walkers() ? " in a chain" : ""));
        if (burnIn > 0 && rows.walkers() > 1)
            warn.accept("the burn-in counts the file's rows, so it leaves out " + Numbers.count(steps, "step")
                    + " of each walker");
        int skipped = Math.max(steps, table.stan().notDraws(keepWarmUp, burnIn, warn));
        if (skipped >= shortest)
            throw new BadInput(
                    path().toString(), "holds no draws after its warm-up; --keep-warmup shows the warm-up itself");
        return members.stream()
                .map(member -> Arrays.copyOfRange(member, skipped, member.length))
                .toList();
    }
}
