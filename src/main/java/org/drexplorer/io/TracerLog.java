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
import org.drexplorer.study.Samples;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Variable;

/** The export for Tracer: tab-separated, with an evenly spaced {@code state} column first, and no blank line. */
public final class TracerLog {
    private TracerLog() {}

    /** Writes a file for each chain. With several, their names end in -1, -2 and so on. Returns the files. */
    public static List<Path> write(Scenario scenario, List<Samples> chains, Path file, Progress progress) {
        if (chains.get(0).size() < 2)
            throw new BadInput("Tracer needs at least two steps, and the run has "
                    + chains.get(0).size());
        String name = String.valueOf(file.getFileName());
        int dot = name.contains(".") ? name.lastIndexOf('.') : name.length();
        return IntStream.range(0, chains.size())
                .mapToObj(k -> {
                    Path target = chains.size() == 1
                            ? file
                            : file.resolveSibling(name.substring(0, dot) + "-" + (k + 1) + name.substring(dot));
                    AtomicFile.write(
                            target,
                            out -> write(
                                    scenario,
                                    chains.get(k),
                                    new OutputStreamWriter(out, StandardCharsets.UTF_8),
                                    share -> progress.report((k + share) / chains.size())));
                    return target;
                })
                .toList();
    }

    private static void write(Scenario scenario, Samples chain, Writer out, Progress progress) throws IOException {
        if (scenario.isWrong()) out.write("# " + Tuning.WRONG + "\n");
        out.write("state\tlp__\t"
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
