package org.drexplorer.figure.binaries;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drexplorer.figure.Glyph;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Sheet;
import org.drexplorer.figure.Text;
import org.drexplorer.study.census.Candidate;
import org.drexplorer.study.census.Census;
import org.drexplorer.targets.Slots;

/**
 * A binary of the current sample, as the plots mark it.
 *
 * @param name its letter in the catalogue, or empty if it is not listed
 * @param look the index of its colour and its marker
 */
record Shown(double[] binary, String name, int look) {
    private static final List<Ink> INKS =
            List.of(Ink.LATER, Ink.FIRST, Ink.REVERSE, Ink.CHAIN_2, Ink.CHAIN_3, Ink.CHAIN_4);

    /** In the order of the slots. A listed binary keeps its look when it changes slots, and the others take the looks that are left. */
    static List<Shown> in(double[] point, Optional<Census> census) {
        List<double[]> binaries = Slots.binaries(point);
        String[] names = new String[binaries.size()];
        int[] looks = new int[binaries.size()];
        Arrays.fill(names, "");
        Arrays.fill(looks, -1);
        BitSet taken = new BitSet();
        for (int k = 0; k < looks.length; k++) {
            double[] binary = binaries.get(k);
            Optional<Candidate> match = census.flatMap(found -> found.match(binary));
            int place = match.isEmpty() ? -1 : census.orElseThrow().catalogue().indexOf(match.get());
            if (place < 0 || taken.get(place)) continue;
            names[k] = match.orElseThrow().name();
            taken.set(place);
            if (place < INKS.size()) looks[k] = place;
        }
        for (int k = 0; k < looks.length; k++) {
            if (looks[k] >= 0) continue;
            looks[k] = taken.nextClearBit(0);
            taken.set(looks[k]);
        }
        return IntStream.range(0, looks.length)
                .mapToObj(k -> new Shown(binaries.get(k), names[k], looks[k]))
                .toList();
    }

    Ink ink() {
        return INKS.get(look % INKS.size());
    }

    /** Its marker, with its name beside it. */
    Mark at(double x, double y) {
        return (sheet, frame) -> {
            Glyph.draw(sheet, look, ink(), frame.px(x), frame.py(y));
            double gap = 0.95 * sheet.em();
            boolean right = frame.px(x) + 2 * gap < frame.area().getMaxX();
            boolean above = frame.py(y) - 2 * gap > frame.area().getY();
            sheet.write(
                    Text.small(name).strong(),
                    frame.px(x) + (right ? gap : -gap),
                    frame.py(y) + (above ? -0.8 : 0.8) * gap,
                    Sheet.CENTRE);
        };
    }
}
