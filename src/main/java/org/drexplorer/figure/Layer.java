package org.drexplorer.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A part of a figure that an author can leave out. */
public enum Layer {
    CHAIN,
    EXCURSION,
    TRUTH,
    /** The outlines of a learned mixture. */
    MIXTURE;

    /** The mark, as a part of this layer. */
    public Mark holding(Mark mark) {
        return new Held(this, mark);
    }

    /** A mark that is drawn only with its layer. */
    public record Held(Layer layer, Mark mark) implements Mark {
        @Override
        public void draw(Sheet sheet, Frame frame) {
            if (Print.draws(layer)) mark.draw(sheet, frame);
        }

        @Override
        public Stream<List<Object>> data() {
            return mark.data();
        }

        @Override
        public String probe(double x, double y) {
            return mark.probe(x, y);
        }

        @Override
        public Optional<Key> legendEntry() {
            return mark.legendEntry().map(key -> key.of(layer));
        }

        @Override
        public List<String> remarks() {
            return mark.remarks();
        }
    }

    public List<Mark> holding(List<? extends Mark> marks) {
        return marks.stream().map(this::holding).toList();
    }
}
