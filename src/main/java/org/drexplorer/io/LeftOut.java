package org.drexplorer.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.drexplorer.common.Numbers;

/** The rows of a file that were not used, by reason. */
final class LeftOut {
    private static final int LINES_NAMED = 5;

    private final Map<String, List<Integer>> lines = new LinkedHashMap<>();

    /** Counts a row. The reason follows "3 rows" in the note. */
    void add(String reason, int line) {
        lines.computeIfAbsent(reason, first -> new ArrayList<>()).add(line);
    }

    List<String> notes() {
        return lines.entrySet().stream()
                .map(reason -> {
                    List<Integer> all = reason.getValue();
                    return Numbers.count(all.size(), "row") + " " + reason.getKey() + " left out (line"
                            + (all.size() > 1 ? "s " : " ")
                            + all.stream()
                                    .limit(LINES_NAMED)
                                    .map(String::valueOf)
                                    .collect(Collectors.joining(", "))
                            + (all.size() > LINES_NAMED ? ", …)" : ")");
                })
                .toList();
    }
}
