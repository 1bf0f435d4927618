package org.drexplorer.io.run;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.io.disk.Disk;
import org.drexplorer.io.disk.FileBytes;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.study.Run;
import org.drexplorer.study.SampleStore;
import org.drexplorer.study.Samples;
import org.drexplorer.study.Scenario;

/** Reads the chain files of a run folder. */
final class ChainReader {
    private ChainReader() {}

    /** Checks a chain file against its checkpoint, and returns the running checksum. */
    static CRC32 verify(Path file, CheckpointFile.Extent extent) {
        CRC32 checksum = new CRC32();
        try {
            copyCovered(file, extent, new CheckedOutputStream(OutputStream.nullOutputStream(), checksum));
        } catch (IOException e) {
            throw new BadInput(file.toString(), Files.exists(file) ? Disk.reason(e) : "is missing");
        }
        if (checksum.getValue() != extent.checksum())
            throw new BadInput(file.toString(), "is damaged or was edited: its checksum does not match the checkpoint");
        return checksum;
    }

    /**
     * Copies the part of a file that its checkpoint covers, and returns where that part ends. We end a line with LF, so in a
     * file whose line ends were changed to CRLF the carriage returns are passed over.
     */
    static long copyCovered(Path file, CheckpointFile.Extent extent, OutputStream out) throws IOException {
        long end = 0;
        boolean changed = FileBytes.head(file, 4096).contains("\r\n");
        try (InputStream in = new FileInputStream(file.toFile())) {
            byte[] buffer = new byte[1 << 16];
            for (long left = extent.bytes(); left > 0; ) {
                Progress.checkCancelled();
                int read = in.read(buffer, 0, (int) Math.min(left, buffer.length));
                if (read < 0)
                    throw new BadInput(
                            file.toString(),
                            "is damaged: it ends " + Numbers.count(left, "byte") + " before its checkpoint");
                int kept = 0;
                for (int i = 0; i < read; i++) if (!changed || buffer[i] != '\r') buffer[kept++] = buffer[i];
                out.write(buffer, 0, kept);
                left -= kept;
                end += read;
            }
        }
        return end;
    }

    /** Hands the first rows of a verified file, as they are read, to a function. */
    static <T> T withRows(Path file, long steps, Function<Stream<String>, T> reader) {
        try (BufferedReader in =
                new BufferedReader(new InputStreamReader(new FileInputStream(file.toFile()), StandardCharsets.UTF_8))) {
            return reader.apply(
                    in.lines().dropWhile(line -> line.startsWith("#")).skip(1).limit(steps));
        } catch (IOException e) {
            throw new BadInput(file.toString(), Disk.reason(e));
        }
    }

    static Samples read(Path file, Scenario scenario, long steps, Progress progress) {
        return withRows(file, steps, rows -> {
            SampleStore store = new SampleStore(scenario.start().length);
            Iterator<String> lines = rows.iterator();
            State state = new State(scenario.start(), 0);
            for (long row = 0; row < steps; row++) {
                String[] cells = lines.next().split(",", 4);
                int stage = Integer.parseInt(cells[2]);
                if (stage > 0 || row == 0)
                    state = new State(
                            Arrays.stream(cells[3].split(",", -1))
                                    .mapToDouble(Numbers::parse)
                                    .toArray(),
                            Numbers.parse(cells[0]));
                store.add(new Step(state, Samples.kindOf(Integer.parseInt(cells[1])), stage, null));
                if (row % 4096 == 0) progress.report((double) row / steps);
                if (store.bytes() > Run.budget() / scenario.chains())
                    throw new BadInput(file.toString(), "does not fit in memory; the limit is " + Run.limit());
            }
            return store.view();
        });
    }
}
