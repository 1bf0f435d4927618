package org.drexplorer.io.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;

/** Refuses a TOML list that no key could take, before the parser spends seconds and gigabytes on it. */
final class LongLists {
    /** The largest table of learned components: 2,000 rows for 20 parameters. */
    private static final int MOST_ROWS = 2000;

    private static final int MOST_VALUES = MOST_ROWS * 233;

    /** Brackets and commas, and the comments and texts in which those mean nothing. */
    private static final Pattern TOKEN = Pattern.compile(
            "[\\[\\],]|#[^\\n]*+|\"{3}(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3}|'{3}(?:[^']++|'(?!''))*+'{3}|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+'",
            Pattern.DOTALL);

    private LongLists() {}

    static void check(TextFile file) {
        int depth = 0;
        int opened = 0;
        int rows = 0;
        int values = 0;
        for (Matcher token = TOKEN.matcher(file.text()); token.find(); ) {
            char found = file.text().charAt(token.start());
            if (found == '[' && depth++ == 0) {
                opened = token.start();
                rows = 0;
                values = 0;
            } else if (found == '[') {
                rows++;
            }
            if (found == ']') depth = Math.max(0, depth - 1);
            if (found == ',' && depth > 0) values++;
            if (rows > MOST_ROWS || values > MOST_VALUES)
                throw new BadInput(
                        file.name() + ", line "
                                + (1
                                        + file.text()
                                                .chars()
                                                .limit(opened)
                                                .filter(c -> c == '\n')
                                                .count()),
                        "this list is longer than the limit of "
                                + (rows > MOST_ROWS
                                        ? Numbers.count(MOST_ROWS, "row")
                                        : Numbers.count(MOST_VALUES, "value")));
        }
    }
}
