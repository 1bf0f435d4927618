package org.drexplorer.study;

import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.Excursion;

/** An excursion of the first chain, with the number of its step (from 1) and the tuning that made it. */
public record RecordedExcursion(long step, Excursion excursion, Tuning tuning) {
    /** "accepted at stage 12", or "all 2,000 stages rejected". */
    public String outcome() {
        if (excursion.accepted()) return "accepted at stage " + Numbers.count(excursion.stages());
        return excursion.stages() == 1 ? "rejected" : "all " + Numbers.count(excursion.stages()) + " stages rejected";
    }
}
