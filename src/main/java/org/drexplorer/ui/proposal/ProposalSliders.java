package org.drexplorer.ui.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drexplorer.common.Range;
import org.drexplorer.figure.Axis;
import org.drexplorer.figure.Scale;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.JumpKeys;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;

/** The sliders of the proposal panel: for each retunable key, its name, its meaning and its range. */
final class ProposalSliders {

    private static final Map<String, String> BRIEF = Map.of(
            "sigma1",
            "central width",
            "sigma2",
            "side width",
            "mu",
            "length of a big jump",
            "na",
            "first stage stays near",
            "nb",
            "later stages stay near",
            "shrink",
            "narrowing a stage",
            "stages",
            "most tries",
            "probability",
            "chance of an excursion");

    private static final Range WEIGHTS = new Range(0.01, 0.999);

    private ProposalSliders() {}

    /** The sliders of one parameter's jump, then the other Gaussian widths, the stages and p. Their keys are scenario keys. */
    static List<Axis> of(Model model, Tuning tuning, int shown) {
        List<Axis> sliders = new ArrayList<>();
        String name = model.jumping().get(shown).name();
        if (tuning.jumps().get(shown) instanceof Jump.Triple triple) {

            sliders.add(axis(
                    JumpKeys.key(name, "sigma1"),
                    "σ₁",
                    "Width of the central Gaussian: how far a stage strays from its centre",
                    around(triple.sigma1(), 8),
                    Scale.LOG));
            sliders.add(axis(
                    JumpKeys.key(name, "sigma2"),
                    "σ₂",
                    "Width of the two side Gaussians: how far a big jump may miss",
                    around(triple.sigma2(), 8),
                    Scale.LOG));
            sliders.add(axis(
                    JumpKeys.key(name, "mu"),
                    "μ",
                    "Length of a big jump: the distance between modes",
                    around(triple.mu(), 3),
                    Scale.LOG));
            sliders.add(axis(
                    JumpKeys.key(name, "na"),
                    "Na",
                    "The chance that the first stage stays near the chain, and makes no big jump",
                    WEIGHTS,
                    Scale.LOGIT));
            sliders.add(axis(
                    JumpKeys.key(name, "nb"),
                    "Nb",
                    "The chance that a later stage stays near the centre, and makes no big jump",
                    WEIGHTS,
                    Scale.LOGIT));
        }
        for (int i = 0; i < tuning.jumps().size(); i++) {
            Variable variable = model.jumping().get(i);
            if (tuning.jumps().get(i) instanceof Jump.Single single) {
                String symbol = variable.quantity().symbol();
                String unit = variable.quantity().unit().isEmpty()
                        ? ""
                        : ", in " + variable.quantity().unit();
                sliders.add(axis(
                        JumpKeys.key(variable.name(), "sigma"),
                        "σ(" + (symbol.length() > 4 ? symbol.substring(0, 3) + "." : symbol) + ")",
                        "Width of the Gaussian that moves " + variable.name() + " at every stage" + unit,
                        around(single.sigma(), 8),
                        Scale.LOG));
            }
        }
        sliders.add(axis(
                Tuning.SHRINK,
                "shrink",
                "Each stage's Gaussian is this many times as wide as the one before",
                new Range(0.05, 1),
                Scale.LINEAR));
        sliders.add(axis(
                Tuning.STAGES,
                "stages",
                "The most points that one excursion may try",
                new Range(1, Math.min(Tuning.MAX_STAGES, Math.max(100, 10 * tuning.stages()))),
                Scale.LOG));
        sliders.add(axis(
                Tuning.PROBABILITY,
                "p",
                "The chance that a step is an excursion, and not a small Metropolis step",
                new Range(1e-5, 1),
                Scale.LOG));
        sliders.removeIf(axis -> !tuning.rule().uses(axis.key()));
        return sliders;
    }

    /** A slider's meaning in the few words that fit beside its symbol. */
    static String inBrief(String key) {
        String[] parts = key.split("\\.", -1);
        return Objects.requireNonNullElse(BRIEF.get(parts[parts.length - 1]), "width in " + parts[1]);
    }

    private static Range around(double value, double factor) {
        return new Range(value / factor, value * factor);
    }

    private static Axis axis(String key, String symbol, String meaning, Range span, Scale scale) {
        return Axis.of(key, symbol, span).on(scale).meaning(meaning);
    }
}
