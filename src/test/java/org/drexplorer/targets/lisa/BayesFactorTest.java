package org.drexplorer.targets.lisa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.drexplorer.common.Progress;
import org.drexplorer.diagnostics.Summary;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.study.Posterior;
import org.drexplorer.study.Run;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.study.Tuning;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class BayesFactorTest {
    @Test
    void theLearnedStageMixesWellAndAgreesWithQuadrature() {
        Scenario scenario =
                ScenarioFile.open("lisa", null, Tuning.Method.LEARNED.setting()).withSteps(10_000);
        Snapshot run = Run.of(scenario, Progress.NONE).snapshot();
        Posterior posterior = Posterior.withoutModes(run, 0, 100_000);
        double least = posterior.diagnosis().summaries().stream()
                .mapToDouble(Summary::essBulk)
                .min()
                .orElseThrow();
        assertTrue(1000 * least / run.counts().evaluations() >= 40, "ESS " + least);
        double sampled = posterior.evidence().orElseThrow().logBayesFactor().value();
        double integrated = byQuadrature((LisaModel) scenario.model());
        System.out.println("ln B: sampled " + sampled + ", by quadrature " + integrated);
        assertEquals(integrated, sampled, 0.15);
    }

    /**
     * It shares the waveform with the sampler, and nothing else. Integrating over σ² leaves the residual to the power 1 − 2N.
     * Frequency, sky, inclination and the unfolded polarisation are summed on grids, and amplitude and phase by Laplace's method.
     */
    private static double byQuadrature(LisaModel model) {
        FStatistic statistic = new FStatistic(model.band(), model.noiseVariance());
        double[] peak = model.promisingPoints().get(0);
        int[] axes = {LisaModel.FREQUENCY, LisaModel.COLATITUDE, LisaModel.LONGITUDE};
        double[] spacing = {0.03, 0.01, 0.003};
        int half = 11;
        double highest = statistic.value(peak);
        double sum = 0;
        for (int cell = 0; cell < Math.pow(2 * half + 1, 3); cell++) {
            double[] point = peak.clone();
            for (int k = 0, rest = cell; k < 3; k++, rest /= 2 * half + 1)
                point[axes[k]] += (rest % (2 * half + 1) - half) * spacing[k];
            if (statistic.value(point) < highest - 12) continue;
            sum += Math.sin(point[LisaModel.COLATITUDE]) * overOrientations(model, statistic, point);
        }
        return Math.log(sum
                * spacing[0]
                * spacing[1]
                * spacing[2]
                / (4 * Math.PI * model.frequencies().width()));
    }

    private static double overOrientations(LisaModel model, FStatistic statistic, double[] point) {
        FStatistic.Overlaps m =
                statistic.aim(point[LisaModel.FREQUENCY], point[LisaModel.COLATITUDE], point[LisaModel.LONGITUDE]);
        Phasor onPlus = inner(statistic.response().plus, model.band().slow());
        Phasor onCross = inner(statistic.response().cross, model.band().slow());
        double power = model.data().power();
        double exponent = 2.0 * model.data().size() - 1;
        int side = 24;
        double sum = 0;
        for (int cell = 0; cell < side * side; cell++) {
            int row = cell / side;
            double cosine = -1 + 2 * (row + 0.5) / side;
            double twice = 2 * Math.PI * (cell % side) / side;
            Phasor p = new Phasor((1 + cosine * cosine) * Math.cos(twice), 2 * cosine * Math.sin(twice));
            Phasor c = new Phasor(-(1 + cosine * cosine) * Math.sin(twice), 2 * cosine * Math.cos(twice));
            double norm = m.plus() * p.norm()
                    + m.cross() * c.norm()
                    + 2 * p.conjugate().times(m.mixed()).times(c).re();
            double match = p.conjugate()
                    .times(onPlus)
                    .plus(c.conjugate().times(onCross))
                    .norm();
            double residual = power - match / norm;
            // The peak's area in the complex amplitude, over the best amplitude, is its area in amplitude and phase.
            sum += Math.pow(power / residual, exponent)
                    * Math.PI
                    * residual
                    / (norm * (exponent - 1))
                    / (Math.sqrt(match) / norm);
        }
        return sum
                / (side * side)
                / (2
                        * Math.PI
                        * model.variables().get(LisaModel.AMPLITUDE).bounds().width());
    }

    private static Phasor inner(double[][] basis, double[][] data) {
        Phasor sum = new Phasor(0, 0);
        for (int part = 0; part < 4; part += 2) {
            for (int n = 0; n < data[0].length; n++)
                sum = sum.plus(new Phasor(basis[part][n], -basis[part + 1][n])
                        .times(new Phasor(data[part][n], data[part + 1][n])));
        }
        return sum;
    }
}
