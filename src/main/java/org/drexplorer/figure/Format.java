package org.drexplorer.figure;

import java.nio.file.Path;
import java.util.Arrays;
import org.drexplorer.common.BadInput;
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

    /** The format that a file's name asks for. */
    public static Format of(Path file) {
        return Arrays.stream(values())
                .filter(format -> FileNames.endsWith(file, format.ending()))
                .findFirst()
                .orElseThrow(() -> new BadInput(file.toString(), "the name must end in .png, .svg or .pdf"));
    }
}
