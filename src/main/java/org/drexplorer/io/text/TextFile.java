package org.drexplorer.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.disk.Disk;

/** A text file as people save it: UTF-8, UTF-16 or UTF-32 with or without a mark, or else Windows-1252. */
public record TextFile(String name, byte[] bytes, String text) {
    public static TextFile read(Path file, int maxMegabytes) {
        String name = file.toString();
        if (Files.isDirectory(file)) throw new BadInput(name, "is a folder, not a file");
        int limit = maxMegabytes << 20;
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit)
                throw new BadInput(name, "is larger than the limit of " + maxMegabytes + " MB");
            return of(name, bytes);
        } catch (IOException e) {
            throw new BadInput(name, Disk.reason(e));
        }
    }

    public static TextFile of(String name, byte[] bytes) {
        String text = decode(bytes);
        if (text.startsWith("PK\3\4") || text.indexOf('\0') >= 0) {
            throw new BadInput(
                    name,
                    "is not a text file; a spreadsheet must be saved as CSV, and a compressed file must be unpacked first");
        }
        // Marks also turn up inside files that were joined, and DOS programs end a file with Ctrl-Z.
        return new TextFile(
                name,
                bytes,
                text.replace("\uFEFF", "")
                        .replace("\u001A", "")
                        .replace("\r\r\n", "\n")
                        .replace("\r\n", "\n")
                        .replace('\r', '\n'));
    }

    private static String decode(byte[] bytes) {
        String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (head.equals("fffe0000") || head.equals("0000feff")) return new String(bytes, Charset.forName("UTF-32"));
        if (head.startsWith("fffe") || head.startsWith("feff")) return new String(bytes, StandardCharsets.UTF_16);
        if (head.matches("(?!00)..00(?!00)..00")) return new String(bytes, StandardCharsets.UTF_16LE);
        if (head.matches("00(?!00)..00(?!00)..")) return new String(bytes, StandardCharsets.UTF_16BE);
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
