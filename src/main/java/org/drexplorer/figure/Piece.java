package org.drexplorer.figure;

import java.util.List;

/** A part of a line of text. */
sealed interface Piece {
    record Letters(String text, boolean italic, boolean bold) implements Piece {}

    /** A gap in font sizes, with the command that asked for it. That is empty for a gap that TeX makes by itself. */
    record Space(double width, String typed) implements Piece {}

    /** A subscript and a superscript, one above the other. Either may be empty. */
    record Scripts(List<Piece> below, List<Piece> above) implements Piece {}

    record Accented(List<Piece> base, String accent) implements Piece {}

    record Fraction(List<Piece> above, List<Piece> below) implements Piece {}

    /** A square root. */
    record Root(List<Piece> base) implements Piece {}
}
