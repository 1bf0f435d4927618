package org.drexplorer.targets.formula.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.targets.Table;

/** A table's columns under the names that a formula gives them. */
public final class Columns {
    private final Table table;
    private final Map<String, String> headings = new LinkedHashMap<>();

    /**
     * Names the columns.
     *
     * @throws BadInput if two get one name, or one gets a parameter's
     */
    public Columns(Table table, List<String> parameters) {
        this.table = table;
        Stream.concat(table.numbers().keySet().stream(), table.texts().keySet().stream())
                .forEachOrdered(heading -> {
                    String name = nameOf(heading);
                    if (parameters.contains(name))
                        throw new BadInput(
                                table.source(),
                                "the column '" + heading + "' has the name of the parameter " + name
                                        + "; rename one of them");
                    String other = name.isEmpty() ? null : headings.put(name, heading);
                    if (other != null)
                        throw new BadInput(
                                table.source(),
                                "the columns '" + other + "' and '" + heading + "' would both be called " + name
                                        + " in a formula; rename one of them");
                });
    }

    /** Whether a formula has the name of a column in it. Only those columns are read, so a gap in another costs no row. */
    public static boolean isNamedIn(String formula, String heading) {
        return Pattern.compile("(?<![\\p{L}\\p{N}_])" + Pattern.quote(nameOf(heading)) + "(?![\\p{L}\\p{N}_]|\\s*\\()")
                .matcher(formula)
                .find();
    }

    /** "RV (m/s)" becomes RV_m_s, and "2nd" becomes column_2nd. */
    private static String nameOf(String heading) {
        return heading.replaceAll("^[^\\p{L}\\p{N}]+|[^\\p{L}\\p{N}_]+$", "")
                .replaceAll("[^\\p{L}\\p{N}_]+", "_")
                .replaceFirst("^(?=\\p{N})", "column_");
    }

    public Set<String> names() {
        return headings.keySet();
    }

    public int rows() {
        return table.rows();
    }

    /**
     * The numbers of the column with one of the {@link #names}.
     *
     * @throws BadInput if the table was read for a formula without it
     */
    public double[] cells(String name) {
        String heading = headings.getOrDefault(name, name);
        if (!table.numbers().containsKey(heading))
            throw new BadInput(
                    table.source(),
                    "the column '" + heading + "' was not read; open the scenario again with this formula");
        return table.column(heading);
    }
}
