package org.drexplorer.io.scenario.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.drexplorer.io.table.TableReader;
import org.drexplorer.io.text.TextFile;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.TableFormat;
import org.drexplorer.targets.formula.internal.Columns;

/** The table that a formula sums over. */
public final class FormulaTable {
    /** The table of the preset "orbit". A scenario, lesson or figure that names it needs no copy beside it. */
    private static final String BUNDLED = "simulated-velocities.csv";

    private static final TableFormat FORMAT = new TableFormat("a formula's table", List.of(), true, 100_000);

    private FormulaTable() {}

    public static boolean isBundled(Path file) {
        return file.endsWith(BUNDLED) && !Files.exists(file);
    }

    public static Table read(Path file, String formula) {
        return read(isBundled(file) ? bundled() : TextFile.read(file, TableReader.MAX_MEGABYTES), formula);
    }

    /** The same table, with the columns that another formula names. */
    public static Table readAgain(Table table, String formula) {
        return read(TextFile.of(table.source(), table.bytes()), formula);
    }

    private static Table read(TextFile file, String formula) {
        return TableReader.readSome(file, FORMAT, heading -> Columns.isNamedIn(formula, heading));
    }

    private static TextFile bundled() {
        try (InputStream in =
                Objects.requireNonNull(FormulaTable.class.getResourceAsStream("/org/drexplorer/presets/" + BUNDLED))) {
            return TextFile.of(BUNDLED, in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
