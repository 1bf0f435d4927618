package org.drexplorer.targets;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A target's answer in plain words.
 *
 * @param details what goes with the answer, a sentence each
 * @param cautions reasons to doubt it, and what to try
 * @param figures the same as numbers, texts, lists and maps, under their JSON keys
 */
public record Finding(String headline, List<String> details, List<String> cautions, Map<String, Object> figures) {
    public List<String> lines() {
        return Stream.of(List.of(headline), cautions, details)
                .flatMap(List::stream)
                .toList();
    }
}
