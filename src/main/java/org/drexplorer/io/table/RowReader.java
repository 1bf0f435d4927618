package org.drexplorer.io.table;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Progress;
import org.drexplorer.targets.TableFormat;

/**
 * Takes a table's rows one by one. It skips repeated headers and rows of units, puts each cell under its heading, and counts
 * what was kept and left out. A subclass stores the cells.
 */
public abstract class RowReader {
    /** Room for a title and a header, when the lines of a file are counted before it is read. */
    private static final long OTHER_LINES = 100;

    protected static final String INCOMPLETE = "with a missing value";

    protected final LeftOut leftOut;
    /** The columns that are not used and hold no numbers, in which an observer can write anything. */
    protected final BitSet remarks = new BitSet();

    private final String file;
    private final TableLayout layout;
    private final TableFormat format;
    private final List<String> notes;
    private final IntStream.Builder lines = IntStream.builder();
    private boolean begun;

    protected RowReader(String file, TableLayout layout, TableFormat format, LeftOut leftOut, List<String> notes) {
        this.file = file;
        this.layout = layout;
        this.format = format;
        this.leftOut = leftOut;
        this.notes = notes;
    }

    /** Refuses a file of far too many lines, before memory is spent on them. */
    public static void checkLength(String file, Stream<String> lines, TableFormat format) {
        if (lines.filter(line -> !line.isBlank() && !CellReader.isComment(line))
                .skip(format.maxRows() + OTHER_LINES)
                .findAny()
                .isPresent()) throw tooLong(file, format);
    }

    private static BadInput tooLong(String file, TableFormat format) {
        return new BadInput(
                file, "has more than the limit of " + Numbers.count(format.maxRows()) + " rows for " + format.name());
    }

    /** Stores a row and calls {@link #keep}, or leaves it out. It has no cells if their columns cannot be told. */
    protected abstract void add(List<String> cells, Delimiter.Row written);

    /** How well some cells suit their columns: the higher the better, and not above 0 if a number is lacking. Asked only of a table with {@link #remarks}. */
    protected int plausibility(List<String> cells) {
        return 0;
    }

    public final void accept(Delimiter.Row row) {
        if (row.line() % 4096 == 0) Progress.checkCancelled();
        List<String> cells = row.cells();
        if (row.isBlank() || cells.equals(layout.headings())) return;
        if (!begun
                && cells.stream().noneMatch(CellReader::isValue)
                && !cells.stream().allMatch(CellReader::isMissing)) {
            notes.add(place(row) + ": this row holds no number, so it is taken for units and skipped");
            return;
        }
        begun = true;
        add(aligned(row), row);
    }

    protected final void keep(Delimiter.Row row) {
        lines.add(row.line());
    }

    /** Ends the reading, and returns the line of each row that was kept. */
    protected final int[] finish() {
        int[] kept = lines.build().toArray();
        if (kept.length > format.maxRows()) throw tooLong(file, format);
        if (kept.length == 0)
            throw new BadInput(
                    file,
                    leftOut.notes().isEmpty()
                            ? "has no rows below its header"
                            : "has no usable row: " + String.join("; ", leftOut.notes()));
        return kept;
    }

    protected static String cell(List<String> cells, int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    protected final String place(Delimiter.Row row) {
        return file + ", line " + row.line();
    }

    protected final BadInput wrongWidth(Delimiter.Row row) {
        return new BadInput(
                place(row),
                "has " + row.cells().size() + " cells where " + layout.width() + " are expected"
                        + (layout.delimiter() == Delimiter.COMMA
                                ? "; decimal commas need quotes, or semicolons between the cells"
                                : ""));
    }

    private List<String> aligned(Delimiter.Row written) {
        List<String> row = written.cells();
        int width = layout.width();
        // Between spaces, an empty cell shifts its neighbours, unless it is a remark at the end.
        if (row.size() < width)
            return layout.delimiter() != Delimiter.SPACES
                            || (remarks.nextClearBit(row.size()) >= width && plausibility(row) > 0)
                    ? row
                    : List.of();
        if (row.size() == width
                || row.stream()
                        .skip(width)
                        .takeWhile(cell -> !CellReader.isComment(cell))
                        .allMatch(String::isEmpty)) return row;
        // A remark that holds the delimiter spills into the next cells.
        int extra = row.size() - width;
        return remarks.stream()
                .filter(c ->
                        !row.get(c).isEmpty() && (!CellReader.isValue(row.get(c)) || (c > 0 && remarks.get(c - 1))))
                .mapToObj(c -> Stream.concat(
                                row.subList(0, c + 1).stream(), row.stream().skip(c + 1L + extra))
                        .toList())
                .max(Comparator.comparingInt(this::plausibility))
                .orElseThrow(() -> wrongWidth(written));
    }
}
