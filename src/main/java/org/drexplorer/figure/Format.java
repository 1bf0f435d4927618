package org.drexplorer.figure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.drexplorer.common.BadInput;
import org.drexplorer.io.Exports;
import org.drexplorer.io.FileNames;
import org.drexplorer.targets.SettingsReader;

/** The files that a figure can be written as. */
public enum Format {
    PNG,
    SVG,
    PDF;

    public String ending() {
        return "." + SettingsReader.wordFor(this);
    }

    /** Whether a file is a figure that we exported in this format, by its metadata. */
    public boolean isExport(Path file) {
        return switch (this) {
            case PNG -> Exports.head(file, 4096).matches("(?s).*iTXtSoftware\\x00{5}DR Explorer.*");
            case SVG ->
                Exports.head(file, 4096)
                        .matches("(?s).*</title\\s*>\\s*<metadata\\s*>(# WRONG[^\n]*\n)?format = \\d+\nseed = .*");
            case PDF -> Pdf.isExport(file);
        };
    }

    /** The format that a file's name asks for. */
    public static Format of(Path file) {
        return Arrays.stream(values())
                .filter(format -> FileNames.endsWith(file, format.ending()))
                .findFirst()
                .orElseThrow(() -> new BadInput(file.toString(), "the name must end in .png, .svg or .pdf"));
    }

    /**
     * The scenario that an exported figure carries.
     *
     * @throws BadInput if the file is absent, damaged or somebody else's
     */
    public static String provenanceOf(Path file) {
        Format format = of(file);
        if (!Files.isRegularFile(file)) throw new BadInput(file.toString(), "no such file");
        try {
            Optional<String> found = switch (format) {
                case PNG -> Png.provenance(file);
                case SVG -> Svg.provenance(file);
                case PDF -> Pdf.provenance(file);
            };
            return found.orElseThrow(
                    () -> new BadInput(
                            file.toString(),
                            "it holds no scenario to draw from: DR Explorer did not export it, or another program has saved it since"));
        } catch (IOException e) {
            throw new BadInput(
                    file.toString(),
                    "cannot be read as " + format + ": "
                            + String.valueOf(e.getMessage()).replaceAll("\\s+", " "));
        }
    }
}
