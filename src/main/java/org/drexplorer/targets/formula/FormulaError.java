package org.drexplorer.targets.formula;

import org.drexplorer.common.BadInput;

/** A mistake at one character of a formula. */
public final class FormulaError extends BadInput {
    private static final long serialVersionUID = 1;
    private static final int CONTEXT = 36;

    private final String pointer;

    FormulaError(String text, int index, String reason) {
        super(place(text, index) + ": " + reason);
        int from = Math.max(0, index - CONTEXT);
        pointer = text.substring(from, Math.min(text.length(), index + CONTEXT)).replaceAll("\\s", " ") + "\n"
                + " ".repeat(index - from) + "^";
    }

    private static String place(String text, int index) {
        String before = text.substring(0, index);
        return (before.contains("\n")
                        ? "line " + (before.chars().filter(c -> c == '\n').count() + 1) + " of the formula, "
                        : "")
                + "column " + (index - before.lastIndexOf('\n'));
    }

    /** Two lines: the text around the mistake, and a caret under it. */
    public String pointer() {
        return pointer;
    }
}
