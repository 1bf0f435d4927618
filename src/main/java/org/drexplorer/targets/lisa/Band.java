package org.drexplorer.targets.lisa;

import org.drexplorer.common.Range;

/**
 * The data as the tuned likelihood sees them: N slow samples around a carrier bin.
 *
 * @param outside Σ |d|² of the bins beyond those N, which hold noise alone
 * @param bins the number of bins in all the data
 */
record Band(int carrier, double[][] slow, double outside, int bins) {
    static Band of(Spectrum data, int carrier, int samples) {
        double[][] slow = data.slowSamples(carrier, samples);
        return new Band(carrier, slow, Math.max(0, data.power() - new Spectrum(0, slow).power()), data.size());
    }

    /** The narrowest band that holds every signal in a range of frequencies (1/yr) without aliasing. */
    static Band covering(Spectrum data, Range frequencies) {
        int carrier = (int) Math.round(Lisa.bins(frequencies.at(0.5)));
        double offset = Math.max(carrier - Lisa.bins(frequencies.min()), Lisa.bins(frequencies.max()) - carrier);
        return of(data, carrier, Lisa.powerOfTwoFrom(2 * (Lisa.reach(frequencies.max() / Lisa.YEAR) + 16 + offset)));
    }

    int samples() {
        return slow[0].length;
    }

    SlowResponse newResponse() {
        return new SlowResponse(carrier, samples());
    }
}
