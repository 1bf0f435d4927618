package org.drexplorer.figure.chain;

import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.drexplorer.figure.Frame;
import org.drexplorer.figure.Glyph;
import org.drexplorer.figure.Ink;
import org.drexplorer.figure.Key;
import org.drexplorer.figure.Mark;
import org.drexplorer.figure.Pen;
import org.drexplorer.figure.Sheet;
import org.drexplorer.study.Samples;

/** A line with markers through one of several chains. Traces that mix well cover each other, and these do not. */
record RunningMedian(Samples samples, int column, int chain, int chains) implements Mark {
    private static final int STRETCHES = 48;
    private static final int MOST_SAMPLES = 2001;

    private Pen pen() {
        return Pen.of(Ink.chain(chain), 1.6);
    }

    @Override
    public void draw(Sheet sheet, Frame frame) {
        int from = Trace.firstRow(frame, samples);
        long rows = (long) Trace.endRow(frame, samples) - from;
        int count = (int) Math.min(STRETCHES, rows);
        if (count <= 0) return;
        double[] xs = new double[count];
        double[] ys = new double[count];
        Path2D path = new Path2D.Float();
        for (int k = 0; k < count; k++) {
            long start = from + rows * k / count;
            long end = from + rows * (k + 1) / count;
            xs[k] = frame.px((start + end + 1) / 2.0);
            ys[k] = frame.py(median(start, end - start));
            if (k == 0) path.moveTo(xs[k], ys[k]);
            else path.lineTo(xs[k], ys[k]);
        }
        sheet.draw(path, Pen.of(Ink.PAPER, 3).faded(0.7));
        sheet.draw(path, pen());
        // The chains take turns, so that no marker covers another.
        double pitch = (xs[count - 1] - xs[0]) / Math.max(1, count - 1);
        int apart = (int) Math.ceil(Math.max(1.2, 8.0 / chains) * sheet.em() / pitch);
        int turn = Math.max(1, Math.min(count / chains, apart));
        for (int k = chain * turn + turn / 2; k < count; k += chains * turn)
            Glyph.draw(sheet, chain, pen().ink(), xs[k], ys[k]);
    }

    private double median(long start, long rows) {
        long taken = Math.min(rows, MOST_SAMPLES);
        double[] values = LongStream.range(0, taken)
                .mapToDouble(n -> samples.value((int) (start + rows * n / taken), column))
                .toArray();
        Arrays.sort(values);
        return values[values.length / 2];
    }

    @Override
    public Optional<Key> legendEntry() {
        return Optional.of(Key.marked("chain " + (chain + 1), pen(), chain));
    }

    @Override
    public List<String> remarks() {
        return List.of("The line with markers is each chain's running median.");
    }
}
