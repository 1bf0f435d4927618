package org.drexplorer.io.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.disk.Disk;

/** Makes a verified chain file ready to be added to: its line ends as we write them, and nothing after its checkpoint. */
final class ChainRepair {
    private ChainRepair() {}

    /** Returns a warning if there were lines after the checkpoint. They are kept in a file beside it. */
    static Optional<String> of(Path file, CheckpointFile.Extent extent, Disk disk) throws IOException {
        if (Files.size(file) == extent.bytes()) return Optional.empty();
        long end = ChainReader.copyCovered(file, extent, OutputStream.nullOutputStream());
        Optional<String> warning = Files.size(file) > end ? Optional.of(setAside(file, end, disk)) : Optional.empty();
        if (end != extent.bytes()) disk.replace(file, out -> ChainReader.copyCovered(file, extent, out));
        return warning;
    }

    private static String setAside(Path file, long from, Disk disk) throws IOException {
        Path aside = IntStream.iterate(1, k -> k + 1)
                .mapToObj(k -> file.resolveSibling("cut-" + k + "-from-" + file.getFileName() + ".txt"))
                .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .orElseThrow();
        disk.replace(aside, out -> {
            try (InputStream in = Files.newInputStream(file)) {
                in.skipNBytes(from);
                in.transferTo(out);
            }
        });
        try (Stream<String> lines = Files.lines(aside, StandardCharsets.ISO_8859_1)) {
            return file + " had " + Numbers.count(lines.count(), "line") + " after its last checkpoint, now moved to "
                    + aside.getFileName()
                    + ". A run that is killed leaves such lines; unless you added them, delete that file";
        }
    }
}
