package org.drexplorer.study.lesson;

import org.drexplorer.common.Estimate;

/**
 * What one run of an experiment measured.
 *
 * @param exact the true value, or NaN where it is not known
 * @param rHat the worst R-hat of the run's parameters, or NaN where the measure does not work it out
 * @param remark more of what was measured, in a few words; or nothing
 */
public record Reading(Estimate value, double exact, double rHat, String remark, Plotted plotted) {
    Reading(Estimate value, Plotted plotted) {
        this(value, Double.NaN, Double.NaN, "", plotted);
    }
}
