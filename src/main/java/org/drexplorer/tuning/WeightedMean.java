package org.drexplorer.tuning;

import org.drexplorer.common.Estimate;

/** A self-normalised importance estimate, with its error by the delta method. Each term must be independent. */
final class WeightedMean {
    private double sum;
    private double weights;
    private double sumSquared;
    private double sumByWeight;
    private double weightsSquared;

    /** Adds a term, whose value is already multiplied by its weight. */
    void add(double weighted, double weight) {
        sum += weighted;
        weights += weight;
        sumSquared += weighted * weighted;
        sumByWeight += weighted * weight;
        weightsSquared += weight * weight;
    }

    Estimate estimate() {
        double mean = sum / weights;
        return new Estimate(
                mean,
                Math.sqrt(Math.max(0, sumSquared - 2 * mean * sumByWeight + mean * mean * weightsSquared)) / weights);
    }
}
