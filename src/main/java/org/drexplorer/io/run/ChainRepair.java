package org.drexplorer.io.run;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.drexplorer.io.disk.Disk;

/** Makes verified chain files ready to be added to: their line ends as we write them, and nothing after their checkpoint. */
final class ChainRepair implements AutoCloseable {
    /** The lines that stood in {@code file} from byte {@code from} on, and are now in {@code aside}. */
    private record Cut(Path file, long from, Path aside) {}

    private final Disk disk;
    private final Consumer<List<String>> warnings;
    private final List<Cut> cuts = new ArrayList<>();

    ChainRepair(Disk disk, Consumer<List<String>> warnings) {
        this.disk = disk;
        this.warnings = warnings;
    }

    /** Lines after the checkpoint are copied to a file beside it, before the sampler cuts them off. */
    void prepare(Path file, CheckpointFile.Extent extent) throws IOException {
        if (Files.size(file) == extent.bytes()) return;
        long end = ChainReader.copyCovered(file, extent, OutputStream.nullOutputStream());
        if (Files.size(file) > end) {
            Path aside = IntStream.iterate(1, k -> k + 1)
                    .mapToObj(k -> file.resolveSibling("cut-" + k + "-from-" + file.getFileName() + ".txt"))
                    .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
                    .findFirst()
                    .orElseThrow();
            disk.replace(aside, out -> {
                try (InputStream in = from(file, end)) {
                    in.transferTo(out);
                }
            });
            cuts.add(new Cut(file, extent.bytes(), aside));
        }
        if (end != extent.bytes()) disk.replace(file, out -> ChainReader.copyCovered(file, extent, out));
    }

    /** A run that was killed has by now written the same lines again, so their copy can go. Any others are kept, and named. */
    @Override
    public void close() throws IOException {
        for (Cut cut : cuts) {
            if (isBack(cut)) disk.delete(cut.aside);
            else
                warnings.accept(List.of(cut.file
                        + " had lines after its last checkpoint, which are not part of the run. They were moved to "
                        + cut.aside.getFileName()));
        }
    }

    private static boolean isBack(Cut cut) throws IOException {
        try (InputStream now = from(cut.file, cut.from);
                InputStream before = from(cut.aside, 0)) {
            for (int next = before.read(); next >= 0; next = before.read()) {
                if (next != now.read()) return false;
            }
            return true;
        }
    }

    private static InputStream from(Path file, long position) throws IOException {
        FileInputStream in = new FileInputStream(file.toFile());
        in.skipNBytes(position);
        return new BufferedInputStream(in);
    }
}
