package org.drexplorer.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.drexplorer.common.Numbers;

/** CSV for people and spreadsheets. Text that a spreadsheet would run as a formula is marked as text. */
public final class CsvText {
    private CsvText() {}

    /** Writes rows of numbers and texts. NaN becomes an empty cell. */
    public static void write(Writer out, Stream<? extends List<?>> rows) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        try {
            rows.forEachOrdered(
                    row -> csv.writeRecord(row.stream().map(CsvText::cell).toList()));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        csv.flush();
    }

    private static String cell(Object value) {
        if (value instanceof Double number) return number.isNaN() ? "" : Numbers.exact(number);
        return value instanceof String text ? asText(text) : value.toString();
    }

    /** Marks a cell that would be run as a formula. A number is left alone. */
    public static String asText(String cell) {
        return cell.matches("(?s)[-+=@\\t\\r].*") && Numbers.typed(cell).isEmpty() ? "'" + cell : cell;
    }
}
