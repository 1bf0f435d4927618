package org.drexplorer.ui.learn;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** What the student predicted on each page of a lesson. A prediction stands once its page has been tried. */
final class Predictions {
    private final Map<Integer, Integer> chosen = new HashMap<>();

    /** A choice of −1 is none. */
    void keep(int page, int choice) {
        if (choice >= 0) chosen.putIfAbsent(page, choice);
    }

    OptionalInt of(int page) {
        return Stream.ofNullable(chosen.get(page)).mapToInt(choice -> choice).findFirst();
    }
}
