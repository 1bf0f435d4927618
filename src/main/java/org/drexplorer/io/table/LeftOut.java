package org.drexplorer.io.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.drexplorer.common.Numbers;

/** The rows of a file that were not used, by reason. */
public final class LeftOut {
    private static final int LINES_NAMED = 5;

    private final Map<String, List<Integer>> lines = new LinkedHashMap<>();
    private final String unit;

    public LeftOut() {
        this("row");
    }

    /** Counts another unit, where a row holds several measurements. */
    public LeftOut(String unit) {
        this.unit = unit;
    }

    /** Counts a row. The reason follows "3 rows" in the note. */
    public void add(String reason, int line) {
        lines.computeIfAbsent(reason, first -> new ArrayList<>()).add(line);
    }

    public List<String> notes() {
        return lines.entrySet().stream()
                .map(reason -> Numbers.count(reason.getValue().size(), unit) + " " + reason.getKey() + " left out ("
                        + named(reason.getValue()) + ")")
                .toList();
    }

    /** As in "line 4" or "lines 4, 9". */
    public static String named(List<Integer> all) {
        List<Integer> distinct = all.stream().distinct().toList();
        return (distinct.size() > 1 ? "lines " : "line ")
                + distinct.stream().limit(LINES_NAMED).map(String::valueOf).collect(Collectors.joining(", "))
                + (distinct.size() > LINES_NAMED ? ", …" : "");
    }
}
