package org.drexplorer.io.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.Step;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** Writes one chain in CmdStan's CSV layout, and keeps the length and checksum that a checkpoint records. */
final class ChainWriter {
    /** Begins every chain file of ours. */
    static final String MARK = "# DR Explorer: ";

    private final OutputStream out;
    private final CRC32 checksum;
    private final StringBuilder text = new StringBuilder();
    private long length;
    private double[] lastPoint = {};
    private String lastDensity = "";
    private String lastValues = "";

    /** Continues after {@code length} bytes that have the given checksum. */
    ChainWriter(OutputStream out, long length, CRC32 checksum) {
        this.out = out;
        this.length = length;
        this.checksum = checksum;
    }

    static String columns(Model model) {
        return "lp__,move__,stage__,"
                + model.variables().stream().map(Variable::name).collect(Collectors.joining(","));
    }

    void header(Scenario scenario, int index) {
        text.append(MARK).append(scenario.model().title()).append('\n');
        if (scenario.isWrong()) text.append("# ").append(Tuning.WRONG).append('\n');
        text.append("# id = ").append(index + 1).append('\n');
        text.append(
                "# move__ is 0 for a small step, 1 for a big jump and 2 for an excursion; stage__ is the stage accepted, or 0\n");
        text.append(columns(scenario.model())).append('\n');
    }

    void add(Step step) throws IOException {
        double[] point = step.state().point();
        // Most steps are rejected, and formatting is the costly part of a row.
        if (!Arrays.equals(point, lastPoint)) {
            StringBuilder values = new StringBuilder(24 * point.length);
            for (double value : point) values.append(',').append(Numbers.exact(value));
            lastPoint = point;
            lastValues = values.append('\n').toString();
            lastDensity = Numbers.exact(step.state().logDensity());
        }
        text.append(lastDensity)
                .append(',')
                .append(step.kind().code())
                .append(',')
                .append(step.stage())
                .append(lastValues);
        if (text.length() > 1 << 16) flush();
    }

    /** Writes what is buffered, and says how far the file is now whole. */
    CheckpointFile.Extent flush() throws IOException {
        byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
        text.setLength(0);
        out.write(bytes);
        checksum.update(bytes);
        length += bytes.length;
        return new CheckpointFile.Extent(length, checksum.getValue());
    }
}
