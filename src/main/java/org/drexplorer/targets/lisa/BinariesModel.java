package org.drexplorer.targets.lisa;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Climber;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.mcmc.Move;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Population;
import org.drexplorer.targets.Scan;
import org.drexplorer.targets.Slots;
import org.drexplorer.targets.Variable;

/**
 * Up to six binaries in a narrow band, their number unknown.
 *
 * @param variance σ² of one real number of the data
 * @param usesData false switches the likelihood off, and leaves the prior
 */
record BinariesModel(
        List<Variable> variables,
        BinaryPrior prior,
        Spectrum data,
        Band band,
        double variance,
        double g,
        boolean usesData,
        List<double[]> injected)
        implements Model, Population {

    @Override
    public String title() {
        return "LISA binaries";
    }

    /** The size of a peak on the sky, as a multiple of its size at 10 mHz. The Doppler shift resolves it, until the antenna pattern takes over. */
    static double skyScale(Range frequencies) {
        return new Range(0.2, 8).clamp(313_798 / frequencies.max());
    }

    SlotLikelihood newLikelihood() {
        return usesData ? new JointLikelihood(band, variance, g) : point -> 0;
    }

    @Override
    public LogDensity newDensity() {
        return prior.times(newLikelihood());
    }

    @Override
    public List<Jump> proposedJumps() {
        double sky = skyScale(coordinates().get(Slots.FREQUENCY).bounds());
        return List.of(
                new Jump.Triple(0.45, 0.2, 1.1, 0.15, 0.5),
                new Jump.Single(Numbers.round(0.07 * sky, 2)),
                new Jump.Single(Numbers.round(0.05 * sky, 2)));
    }

    @Override
    public double proposedProbability() {
        return 0.3;
    }

    @Override
    public int proposedStages() {
        return 5;
    }

    @Override
    public List<Integer> featured() {
        return List.of(Slots.COUNT);
    }

    @Override
    public Climber newClimber() {
        return seenFrom(start(), 0).newClimber();
    }

    @Override
    public Scan scan(int variable, double[] through, Range range) {
        throw new BadInput(Model.needsFixedParameters("A search for the modes"));
    }

    @Override
    public Optional<Population> population() {
        return Optional.of(this);
    }

    @Override
    public List<Variable> coordinates() {
        return prior.coordinates();
    }

    @Override
    public int mostBinaries() {
        return prior.most();
    }

    @Override
    public Move newMove(Move excursion, double excursions, double birthsAndDeaths) {
        return new ReversibleJump(prior, newLikelihood(), excursion, excursions, birthsAndDeaths);
    }

    @Override
    public double[] draw(UniformRandomProvider random) {
        double[] point = start();
        int count = random.nextInt(prior.most() + 1);
        for (int slot = 0; slot < Slots.MOST; slot++)
            point = slot < count ? Slots.with(point, slot, prior.drawBinary(random)) : Slots.without(point, slot);
        return point;
    }

    @Override
    public Model seenFrom(double[] point, int slot) {
        return new OneBinary(this, point, slot);
    }

    @Override
    public Optional<Fit> fit(double[] point) {
        return usesData ? Optional.of(BinariesFit.of(this, point)) : Optional.empty();
    }

    /** The Doppler phase depends on the projection of the position on the ecliptic; only the antenna pattern tells north from south. */
    @Override
    public double distance(double[] one, double[] other) {
        double dopplerPhase = 2 * Math.PI * one[Slots.FREQUENCY] / Lisa.YEAR * Lisa.AU / Lisa.LIGHT;
        double inPlane = Math.min(0.5, 2 / dopplerPhase);
        double a = Math.sin(one[Slots.COLATITUDE]);
        double b = Math.sin(other[Slots.COLATITUDE]);
        double planar = a * a + b * b - 2 * a * b * Math.cos(one[Slots.LONGITUDE] - other[Slots.LONGITUDE]);
        double height = (Math.cos(one[Slots.COLATITUDE]) - Math.cos(other[Slots.COLATITUDE])) / Math.max(0.25, inPlane);
        double frequency = (one[Slots.FREQUENCY] - other[Slots.FREQUENCY]) / 0.5;
        return Math.sqrt(Math.max(0, planar) / (inPlane * inPlane) + height * height + frequency * frequency);
    }
}
