package org.drexplorer.figure;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;

/** A figure with sentences that the window may show in it, and that a file leaves to its caption. */
record Remarked(Figure onScreen, Figure inPrint, List<String> sentences) implements Figure {
    @Override
    public void draw(Sheet sheet, Rectangle2D area) {
        (sheet.isPrint() ? inPrint : onScreen).draw(sheet, area);
    }

    @Override
    public Stream<List<Object>> data() {
        return inPrint.data();
    }

    @Override
    public List<String> remarks() {
        return Stream.concat(sentences.stream(), inPrint.remarks().stream()).toList();
    }
}
