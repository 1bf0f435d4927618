package org.drexplorer.io.chains.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drexplorer.common.BadInput;

/**
 * How the user wants chain files to be read. An empty text leaves that choice to the file.
 *
 * @param rows "chain", "samples", or "walkers=N"
 * @param weights a column's name or number from 1, with "log:" in front if it holds logarithms; or "none"
 * @param angles the columns that wrap, each as NAME=MIN:MAX, with commas between them; or "none"
 */
public record ReadAs(boolean keepWarmUp, String rows, String weights, String angles) {
    public static final ReadAs AS_FOUND = new ReadAs(false, "", "", "");
    public static final String NONE = "none";
    public static final String LOG = "log:";
    public static final String CHAIN = "chain";
    public static final String SAMPLES = "samples";
    public static final String WALKERS = "walkers=";

    /** The start of its keys in a figure's recipe. */
    public static final String PREFIX = "chains.";

    private static final String WARM_UP = PREFIX + "warmup";
    private static final String ROWS = PREFIX + "rows";
    private static final String WEIGHTS = PREFIX + "weight_column";
    private static final String ANGLES = PREFIX + "angles";
    private static final Pattern ADVICE = Pattern.compile("give --(rows|weight-column|angles)( [^\\s.,]+)?");

    public ReadAs {
        if (!rows.matches("|chain|samples|walkers=([2-9]|[1-9]\\d{1,6})"))
            throw new BadInput(
                    rows.startsWith(WALKERS)
                            ? "the number of walkers must be a whole number of 2 or more"
                            : "the rows can be read as chain, walkers=N or samples, but not as '" + rows + "'");
    }

    public static ReadAs of(Map<String, String> options) {
        return new ReadAs(
                Boolean.parseBoolean(options.get(WARM_UP)),
                options.getOrDefault(ROWS, ""),
                options.getOrDefault(WEIGHTS, ""),
                options.getOrDefault(ANGLES, ""));
    }

    /** What a recipe keeps of it. */
    public Map<String, String> options() {
        Map<String, String> options = new TreeMap<>(
                Map.of(WARM_UP, Boolean.toString(keepWarmUp), ROWS, rows, WEIGHTS, weights, ANGLES, angles));
        options.values().removeIf(String::isEmpty);
        return options;
    }

    /** The same on the command line. */
    public List<String> arguments() {
        List<String> words = new ArrayList<>();
        if (keepWarmUp) words.add("--keep-warmup");
        if (!rows.isEmpty()) words.addAll(List.of("--rows", rows));
        if (!weights.isEmpty()) words.addAll(List.of("--weight-column", weights));
        if (!angles.isEmpty()) words.addAll(List.of("--angles", angles));
        return words;
    }

    /** These choices, and the other's where these leave it to the file. */
    public ReadAs or(ReadAs other) {
        return new ReadAs(
                keepWarmUp || other.keepWarmUp,
                rows.isEmpty() ? other.rows : rows,
                weights.isEmpty() ? other.weights : weights,
                angles.isEmpty() ? other.angles : angles);
    }

    /** A message for the window, whose control takes the place of the flags that it recommends. */
    public static String withoutFlags(String message, String control) {
        return ADVICE.matcher(message).replaceAll(Matcher.quoteReplacement("use " + control));
    }

    /** Whether the user has said what the rows or their weights are, and so overrules a refusal. */
    boolean overrules() {
        return !rows.isEmpty() || !weights.isEmpty();
    }
}
