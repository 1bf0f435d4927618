package org.drexplorer.io;

import java.nio.file.Path;
import org.drexplorer.io.table.TableReader;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;

/** Reads a table, in the forms that people and spreadsheets save it. */
public final class TableFile {
    private TableFile() {}

    public static Table read(Path file, TableFormat format) {
        return TableReader.readChoosing(file, format, Settings.EMPTY).table();
    }
}
