package org.drexplorer.study;

import org.drexplorer.common.Estimate;

/**
 * What the excursions of one tuning achieved. The first stage is a plain Metropolis jump, and is counted apart.
 *
 * @param accepted the share of excursions that were accepted
 * @param acceptedLater the share accepted after stage 1
 * @param changedMode of the accepted ones, the share that changed mode
 * @param changedModeLater the same, of those accepted after stage 1
 * @param laterStage the mean stage of those accepted after stage 1
 * @param cost likelihood evaluations, small steps included, for each change of mode; +∞ while there has been none
 * @deprecated {@link Posterior} gives a run's acceptance and its changes of mode.
 */
@Deprecated
public record Outcomes(
        Tuning tuning,
        long excursions,
        long evaluations,
        Estimate accepted,
        Estimate acceptedLater,
        Estimate changedMode,
        Estimate changedModeLater,
        Estimate laterStage,
        Estimate cost) {}
