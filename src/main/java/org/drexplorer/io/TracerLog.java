package org.drexplorer.io;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.io.disk.FileBytes;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Variable;

/** The export for Tracer: tab-separated, with an evenly spaced {@code state} column first, and no blank line. */
public final class TracerLog {
    private static final String HEADER = "state\tlp__\t";

    private TracerLog() {}

    /** Writes a file for each chain. With several, their names end in -1, -2 and so on. Returns the files. */
    public static List<Path> write(Scenario scenario, List<Samples> chains, Path file, Progress progress) {
        if (chains.get(0).size() < 2)
            throw new BadInput("Tracer needs at least two steps, and the run has "
                    + chains.get(0).size());
        List<Path> targets = chains.size() == 1 ? List.of(file) : numbered(file, chains.size());
        for (int k = 0; k < chains.size(); k++) {
            int index = k;
            AtomicFile.write(
                    targets.get(k),
                    out -> write(
                            scenario,
                            chains.get(index),
                            new OutputStreamWriter(out, StandardCharsets.UTF_8),
                            share -> progress.report((index + share) / chains.size())));
        }
        return targets;
    }

    /** The user gave none of these names, so all are checked before any is written. */
    private static List<Path> numbered(Path file, int count) {
        String name = String.valueOf(file.getFileName());
        int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
        List<Path> files = IntStream.rangeClosed(1, count)
                .mapToObj(k -> file.resolveSibling(name.substring(0, dot) + "-" + k + name.substring(dot)))
                .toList();
        files.forEach(target -> Exports.checkDerived(
                target,
                old -> FileBytes.head(old, 1000)
                        .replace("# " + Tuning.WRONG + "\n", "")
                        .startsWith(HEADER)));
        return files;
    }

    private static void write(Scenario scenario, Samples chain, Writer out, Progress progress) throws IOException {
        if (scenario.isWrong()) out.write("# " + Tuning.WRONG + "\n");
        out.write(HEADER
                + scenario.model().variables().stream().map(Variable::name).collect(Collectors.joining("\t")) + "\n");
        for (int row = 0; row < chain.size(); row++) {
            if (row % 4096 == 0) progress.reach((double) row / chain.size());
            StringBuilder line = new StringBuilder()
                    .append(row)
                    .append('\t')
                    .append(Numbers.exact(chain.value(row, chain.dimension())));
            for (double value : chain.point(row)) line.append('\t').append(Numbers.exact(value));
            out.append(line.append('\n'));
        }
        out.flush();
    }
}
