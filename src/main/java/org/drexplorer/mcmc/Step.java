package org.drexplorer.mcmc;

import org.jspecify.annotations.Nullable;

/**
 * What one move did.
 *
 * @param state where the chain is afterwards; the same object as before if nothing was accepted
 * @param stage the stage that was accepted, or 0 for none. A move of a single stage gives 1 or 0
 * @param excursion the whole path, for an excursion
 * @param proposed the point that a small step tried, whether or not it was accepted
 */
public record Step(
        State state,
        Kind kind,
        int stage,
        @Nullable Excursion excursion,
        @Nullable State proposed) {
    public Step(State state, Kind kind, int stage, @Nullable Excursion excursion) {
        this(state, kind, stage, excursion, null);
    }

    /** The kinds of move, with the codes of a chain file's {@code move__} column. */
    public enum Kind {
        SMALL_STEP(0),
        BIG_JUMP(1),
        EXCURSION(2);

        private final int code;

        Kind(int code) {
            this.code = code;
        }

        public int code() {
            return code;
        }
    }

    public boolean accepted() {
        return stage > 0;
    }
}
