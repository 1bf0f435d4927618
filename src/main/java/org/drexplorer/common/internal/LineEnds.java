package org.drexplorer.common.internal;

import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Git on Windows changes the line ends of a text file, which leaves it the same file to us. */
public final class LineEnds {
    private LineEnds() {}

    /** The CRC-32 of a file as it is, with LF at the end of each line, and with CRLF. The later ones are worked out only if asked for. */
    public static LongStream checksums(byte[] bytes) {
        return Stream.<Supplier<byte[]>>of(() -> bytes, () -> ending(bytes, "\n"), () -> ending(bytes, "\r\n"))
                .mapToLong(form -> {
                    CRC32 checksum = new CRC32();
                    checksum.update(form.get());
                    return checksum.getValue();
                });
    }

    private static byte[] ending(byte[] bytes, String end) {
        return new String(bytes, StandardCharsets.ISO_8859_1)
                .replaceAll("\r?\n", end)
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
