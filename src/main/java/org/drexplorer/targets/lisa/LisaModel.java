package org.drexplorer.targets.lisa;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Climber;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Target;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Profile;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.SignalPanel;
import org.drexplorer.targets.Variable;

/**
 * The paper's eight-parameter problem.
 *
 * @param frequencies the prior range, in 1/yr
 * @param noiseVariance the data's own estimate of σ², which scales the F-statistic
 */
record LisaModel(
        List<Variable> variables,
        Spectrum data,
        Band band,
        Range frequencies,
        double noiseVariance,
        double[][] stepCorrelation,
        List<double[]> promisingPoints,
        List<double[]> peakGuesses)
        implements Model {
    static final int FREQUENCY = 0;
    static final int AMPLITUDE = 1;
    static final int COLATITUDE = 2;
    static final int LONGITUDE = 3;
    static final int POLARISATION = 4;
    static final int INCLINATION = 5;
    static final int PHASE = 6;
    static final int NOISE = 7;

    /** (ψ + π/2, φ₀ + π) is the same signal as (ψ, φ₀), so ψ in [0, π/2) covers each signal once. */
    static final Target.Twist TWIN = new Target.Twist(POLARISATION, PHASE, Math.PI);

    private static final Carry CARRY = new Carry(PHASE, LisaModel::phaseGainedByMidObservation);

    @Override
    public String title() {
        return "LISA binary";
    }

    @Override
    public LogDensity newDensity() {
        return new TunedLikelihood(band);
    }

    @Override
    public List<Target.Twist> twists() {
        return List.of(TWIN);
    }

    @Override
    public List<Jump> proposedJumps() {
        Jump none = new Jump.None();
        return List.of(
                new Jump.Triple(0.45, 0.2, 1.25, 0.15, 0.95),
                none,
                new Jump.Single(0.15),
                new Jump.Single(0.03),
                none,
                none,
                none,
                none);
    }

    @Override
    public List<Integer> featured() {
        return List.of(FREQUENCY, COLATITUDE, LONGITUDE);
    }

    @Override
    public boolean hasProfile() {
        return true;
    }

    @Override
    public Optional<Profile> newProfile() {
        return Optional.of(new FStatistic(band, noiseVariance));
    }

    @Override
    public Scan scan(int variable, double[] through, Range range) {
        if (variable != FREQUENCY) return Model.super.scan(variable, through, range);
        return new SkySearch(data, frequencies, noiseVariance).profile(band, frequencies.limit(range));
    }

    @Override
    public Optional<Scan> marginalScan(Range range) {
        return Optional.of(new SkySearch(data, frequencies, noiseVariance).marginal(band, frequencies.limit(range)));
    }

    @Override
    public Climber newClimber() {
        return new ProfileClimber(this);
    }

    @Override
    public boolean hasSignal() {
        return true;
    }

    @Override
    public List<SignalPanel> signal(double[] point) {
        return LisaSignal.panels(this, point);
    }

    @Override
    public Optional<Carry> carry() {
        return Optional.of(CARRY);
    }

    /**
     * The mean likelihood of noise alone over the prior of σ². The density holds sin θ sin ι without their normalisation, so the
     * means of those are added. Folding the twins halves the range of ψ and the integral alike.
     */
    @Override
    public OptionalDouble logEvidenceOfNoise() {
        Range variances = variables.get(NOISE).bounds();
        double power = data.power();
        DoubleUnaryOperator logLikelihood = v -> -2.0 * band.bins() * Math.log(2 * Math.PI * v) - power / (2 * v);
        double best = variances.clamp(power / (4 * band.bins()));
        double top = logLikelihood.applyAsDouble(best);
        Range near = variances.limit(Range.around(best, 30 * best / Math.sqrt(2.0 * band.bins())));
        double integral = new IterativeLegendreGaussIntegrator(32, 1e-8, 0)
                .integrate(10_000_000, v -> Math.exp(logLikelihood.applyAsDouble(v) - top), near.min(), near.max());
        return OptionalDouble.of(
                top + Math.log(integral / variances.width() * meanSine(COLATITUDE) * meanSine(INCLINATION)));
    }

    private double meanSine(int variable) {
        Range range = variables.get(variable).bounds();
        return (Math.cos(range.min()) - Math.cos(range.max())) / range.width();
    }

    /** From the frequency and from the Doppler shift at the constellation's centre. */
    private static double phaseGainedByMidObservation(double[] p) {
        double middle = Lisa.DURATION / 2;
        double lead = Lisa.AU
                / Lisa.LIGHT
                * Math.sin(p[COLATITUDE])
                * Math.cos(2 * Math.PI * middle / Lisa.YEAR - p[LONGITUDE]);
        return 2 * Math.PI * p[FREQUENCY] / Lisa.YEAR * (middle + lead);
    }
}
