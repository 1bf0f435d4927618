package org.drexplorer.common;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
    private Spelling() {}

    public static int distance(String a, String b) {
        return LevenshteinDistance.getDefaultInstance().apply(a.toLowerCase(Locale.ROOT), b.toLowerCase(Locale.ROOT));
    }

    /** "; did you mean 'x'?" with the nearest known name, or nothing if none is known. */
    public static String suggest(String given, Collection<String> known) {
        return known.stream()
                .min(Comparator.comparingInt(name -> distance(given, name)))
                .map(name -> "; did you mean '" + name + "'?")
                .orElse("");
    }
}
