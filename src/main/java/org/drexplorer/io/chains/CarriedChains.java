package org.drexplorer.io.chains;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Printable;
import org.drexplorer.io.disk.Disk;
import org.drexplorer.io.scenario.Consent;
import org.drexplorer.io.scenario.OutsideFiles;

/** Finds the chain files that an exported figure names. */
public final class CarriedChains {
    private CarriedChains() {}

    /** A file's CRC-32; empty for what cannot be read twice, such as a pipe. */
    public static String checksum(Path file) {
        if (!Files.isRegularFile(file)) return "";
        CRC32 checksum = new CRC32();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
            in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new BadInput(file.toString(), Disk.reason(e));
        }
        return Long.toHexString(checksum.getValue());
    }

    /**
     * The file of this name beside a figure. It asks before it follows a link out of that folder.
     *
     * @throws BadInput if the name is a path, or the file is absent
     */
    public static Path beside(Path figure, String name, Consent consent, Consumer<String> warnings) {
        if (!name.matches("[^/\\\\:\\p{Cc}]+") || name.matches("\\.+"))
            throw new BadInput(figure.toString(), "its chain file '" + name + "' is not a plain file name");
        Path found = figure.resolveSibling(name);
        OutsideFiles.leaving(figure, found).ifPresent(place -> {
            String outside = "chain file " + place + " is outside the folder of " + figure;
            consent.require(
                    "Read a file outside the folder?",
                    "The " + Printable.of(outside) + ". Go on only if you expected this.",
                    "Read it");
            warnings.accept("the " + outside);
        });
        if (!Files.isRegularFile(found))
            throw new BadInput(
                    figure.toString(),
                    "it was drawn from the chain file " + name + ", and " + found
                            + " is absent; put it there, or give the chain files to the command figure after --from");
        return found;
    }
}
