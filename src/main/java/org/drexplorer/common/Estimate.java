package org.drexplorer.common;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** A measured value with its standard error. Either is NaN where it is undefined. */
public record Estimate(double value, double error) {
    public static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN);

    public static Estimate exact(double value) {
        return new Estimate(value, 0);
    }

    /** The mean of independent values. */
    public static Estimate meanOf(double... values) {
        SummaryStatistics statistics = new SummaryStatistics();
        Arrays.stream(values).forEach(statistics::addValue);
        return meanOf(statistics);
    }

    public static Estimate meanOf(SummaryStatistics statistics) {
        long count = statistics.getN();
        return new Estimate(
                statistics.getMean(),
                count < 2 ? Double.NaN : statistics.getStandardDeviation() / Math.sqrt((double) count));
    }

    /** A share of trials. Its error is half the 1σ Wilson interval, which is not zero for none or all. */
    public static Estimate share(long hits, long trials) {
        if (trials == 0) return UNDEFINED;
        return new Estimate(
                (double) hits / trials, Math.sqrt((double) hits * (trials - hits) / trials + 0.25) / (trials + 1.0));
    }

    public Estimate times(double factor) {
        return new Estimate(value * factor, error * Math.abs(factor));
    }

    /** "1.230 ± 0.042": the error has two digits, and the value ends where it does. */
    public String text() {
        if (!Double.isFinite(value) || !(error > 0) || Double.isInfinite(error)) return Numbers.pretty(value, 3);
        int decimals = 1 - (int) Math.floor(Math.log10(Numbers.round(error, 2)));
        if (decimals >= 0 && decimals <= 5 && Math.abs(value) < 1e7)
            return Numbers.fixed(value, decimals) + " ± " + Numbers.fixed(error, decimals);
        return Numbers.pretty(value, Math.abs(value) < error ? 1 : Math.min(6, Numbers.digitsFor(value, error))) + " ± "
                + Numbers.pretty(error, 2);
    }
}
