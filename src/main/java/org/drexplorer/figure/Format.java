package org.drexplorer.figure;

import java.nio.file.Path;
import java.util.Arrays;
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
}
