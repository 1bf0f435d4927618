package org.drexplorer.targets;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;

/**
 * A table read from a file.
 *
 * @param source the file's name, for messages
 * @param lines the line of the file that each row came from
 * @param bytes the file as it was, for copying into a run folder
 */
public record Table(
        String source,
        Map<String, double[]> numbers,
        Map<String, List<String>> texts,
        int[] lines,
        List<String> warnings,
        byte[] bytes) {
    public int rows() {
        return lines.length;
    }

    /** The same table with more warnings. */
    public Table warning(List<String> more) {
        return new Table(
                source,
                numbers,
                texts,
                lines,
                Stream.concat(more.stream(), warnings.stream()).toList(),
                bytes);
    }

    public double[] column(String name) {
        return Objects.requireNonNull(numbers.get(name), name);
    }

    public BadInput error(int row, String column, String reason) {
        return new BadInput(source + ", line " + lines[row] + ", " + column, reason);
    }

    /** The rows in rising order of one column. */
    public int[] order(String name) {
        double[] values = column(name);
        return IntStream.range(0, rows())
                .boxed()
                .sorted(Comparator.comparingDouble(row -> values[row]))
                .mapToInt(row -> row)
                .toArray();
    }
}
