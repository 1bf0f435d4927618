package org.drexplorer.cli;

import java.io.PrintWriter;
import java.util.Map;
import java.util.Optional;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.JsonWriter;

/** Prints one JSON object, with null for a number that is not finite. */
final class Json {
    private Json() {}

    static void print(PrintWriter out, Map<String, ?> object) {
        JsonWriter.REPORT.text(object).lines().forEach(out::println);
    }

    /** An object that keeps its keys in order, from key, value, key, value. */
    static Map<String, Object> object(Object... pairs) {
        return JsonWriter.object(pairs);
    }

    /** Empty, and so null in JSON, for an undefined one. */
    static Optional<Map<String, Object>> valueAndError(Estimate estimate) {
        return Double.isNaN(estimate.value())
                ? Optional.empty()
                : Optional.of(object("value", estimate.value(), "se", estimate.error()));
    }
}
