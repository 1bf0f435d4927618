package org.drexplorer.study;

import java.util.ArrayList;
import java.util.List;

/** The latest excursions, with some accepted ones kept longer, in bounded memory. */
final class RecentExcursions {
    private static final int LATEST = 25;
    private static final int MOST = 40;
    private static final int MOST_STAGES = 200_000;

    private final List<RecordedExcursion> kept = new ArrayList<>();
    private long stages;

    void add(RecordedExcursion excursion) {
        kept.add(excursion);
        stages += excursion.excursion().stages();
        while (kept.size() > MOST || (stages > MOST_STAGES && kept.size() > 1)) {
            int older = Math.max(0, kept.size() - LATEST);
            int victim = 0;
            while (victim < older && kept.get(victim).excursion().accepted()) victim++;
            stages -= kept.remove(victim < older ? victim : 0).excursion().stages();
        }
    }

    /** Oldest first. */
    List<RecordedExcursion> list() {
        return List.copyOf(kept);
    }
}
