package org.drexplorer.figure.catalogue.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringSubstitutor;
import org.drexplorer.common.Numbers;
import org.drexplorer.figure.catalogue.ChainSubject;
import org.drexplorer.figure.catalogue.FlowsRecipe;
import org.drexplorer.figure.catalogue.Recipe;
import org.drexplorer.figure.catalogue.Viewpoint;
import org.drexplorer.io.Resources;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Tuning;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Variable;
import org.jspecify.annotations.Nullable;

/** A figure's caption, in sentences that an author can keep: what is drawn, what to see in it, and how it was made. */
public final class Captions {
    private static final Map<String, String> OPENINGS = read();

    /** These are the same for every target. */
    private static final Set<String> OF_NO_TARGET =
            Set.of("paper-2", "window-benefit", "paper-5", "paper-7", "dimensions");

    /** These show the target, and nothing of a sampler. */
    private static final Set<String> OF_NO_SAMPLER =
            Set.of("paper-1", "paper-9", "window-landscape", "window-signal", "window-profile", "paper-4");

    private static final int MOST_JUMPS = 3;

    private Captions() {}

    private static Map<String, String> read() {
        Map<String, String> entries = new HashMap<>();
        for (String line : Resources.text("figure/captions.txt")
                .lines()
                .filter(line -> line.matches("[a-z].*"))
                .toList()) {
            String[] parts = line.split(": ", 2);
            for (String name : parts[0].split(", ", -1))
                entries.put(name, StringSubstitutor.replace(parts[1], entries, "{", "}"));
        }
        return entries;
    }

    /** How the caption of a named figure begins. */
    public static Optional<String> opening(String name) {
        return NamedPlot.form(name).map(form -> OPENINGS.get(form.name()));
    }

    /**
     * The whole caption, part by part.
     *
     * @param title stands for the opening of a plot that has no name
     * @param scenario none for chain files
     */
    public static List<String> of(String title, Recipe recipe, @Nullable Scenario scenario, List<String> remarks) {
        String made = scenario == null || recipe.isOfChainFiles() ? source(recipe) : making(recipe, scenario);
        return Stream.of(Stream.of(opening(recipe.name()).orElse(title + ".")), remarks.stream(), Stream.of(made))
                .flatMap(part -> part)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    /** The sentence on a figure's chain files. */
    public static String source(Recipe recipe) {
        return "The samples are from " + String.join(", ", ChainSubject.names(recipe))
                + (recipe.burnIn() == 0
                        ? "."
                        : ", without a burn-in of " + Numbers.count(recipe.burnIn(), "row") + ".");
    }

    private static String making(Recipe recipe, Scenario scenario) {
        if (OF_NO_TARGET.contains(recipe.name())) return "";
        if (OF_NO_SAMPLER.contains(recipe.name())) return target(scenario);
        Tuning tuning = scenario.inForceAt(scenario.steps()).tuning();
        if (recipe.name().equals(FlowsRecipe.NAME) && !FlowsRecipe.showsOwnChain(scenario, tuning))
            return run(FlowsRecipe.standIn(scenario, tuning, !tuning.rule().isExact()), 0);
        if (!recipe.name().isEmpty() && !NamedPlot.has(recipe, Trait.SAMPLES))
            return target(scenario) + " " + sampler(scenario);
        int from = (int) new RecipeReader(recipe).reader().integer(Viewpoint.FROM, 0, 0, Integer.MAX_VALUE);
        return run(scenario, recipe.follows(Recipe.BURN_IN) ? recipe.burnIn() : from);
    }

    /** The target, the sampler's settings at the last step, the length of the run and its seed. */
    public static String run(Scenario scenario, int burnIn) {
        long retunes = scenario.retunes().stream()
                .filter(retune -> retune.step() <= scenario.steps())
                .count();
        return target(scenario) + " " + sampler(scenario)
                + (retunes == 0
                        ? ""
                        : " These settings are in force from step "
                                + Numbers.count(
                                        scenario.inForceAt(scenario.steps()).step()) + ", after "
                                + Numbers.count(retunes, "retune") + ".")
                + " The run has " + Numbers.count(scenario.chains(), "chain") + " of "
                + Numbers.count(scenario.steps(), "step") + " (seed " + scenario.seed() + ")"
                + (burnIn == 0 ? "." : ", of which the first " + Numbers.count(burnIn) + " are left out as burn-in.");
    }

    /** Its title, and the names behind its symbols. */
    private static String target(Scenario scenario) {
        Model model = scenario.model();
        List<Variable> shown = model.population().isPresent()
                ? model.jumping()
                : model.featured().stream().map(model.variables()::get).toList();
        String symbols = shown.stream()
                .filter(variable -> !variable.name().equals(variable.quantity().symbol()))
                .map(variable -> variable.name().replace('_', ' ') + " "
                        + variable.quantity().symbol())
                .collect(Collectors.joining(", "));
        return "The target is “" + model.title() + "”" + (symbols.isEmpty() ? "" : " (" + symbols + ")") + ".";
    }

    private static String sampler(Scenario scenario) {
        Tuning tuning = scenario.inForceAt(scenario.steps()).tuning();
        if (tuning.probability() == 0) return "The sampler takes small Metropolis steps only.";
        String move = tuning.rule().uses(Tuning.STAGES)
                ? "a delayed-rejection excursion of up to " + Numbers.count(tuning.stages(), "stage")
                : "a delayed-rejection excursion (" + tuning.rule().label() + ")";
        return (tuning.probability() == 1
                        ? "Every step is " + move
                        : "With probability " + Numbers.pretty(tuning.probability(), 6) + " a step is " + move
                                + ", and otherwise a small Metropolis step"
                                + (scenario.model().population().isPresent() ? ", a birth or a death" : ""))
                + "." + jumps(scenario.model(), tuning) + (scenario.isWrong() ? " " + Tuning.WRONG + "." : "");
    }

    private static String jumps(Model model, Tuning tuning) {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < tuning.jumps().size() && !tuning.rule().learns(); i++) {
            String symbol = model.jumping().get(i).quantity().symbol();
            if (tuning.jumps().get(i) instanceof Jump.Single single)
                parts.add("a Gaussian of width " + Numbers.pretty(single.sigma(), 3) + " in " + symbol);
            if (tuning.jumps().get(i) instanceof Jump.Triple t)
                parts.add("three Gaussians in " + symbol + " (σ₁ = " + Numbers.pretty(t.sigma1(), 3) + ", σ₂ = "
                        + Numbers.pretty(t.sigma2(), 3) + ", μ = " + Numbers.pretty(t.mu(), 7) + ", Na = "
                        + Numbers.pretty(t.na(), 7)
                        + (tuning.stages() > 1 && tuning.rule().uses("nb") ? ", Nb = " + Numbers.pretty(t.nb(), 7) : "")
                        + ")");
        }
        if (parts.size() > MOST_JUMPS)
            parts = List.of(parts.get(0), "jumps in " + (parts.size() - 1) + " more parameters");
        int last = parts.size() - 1;
        return last < 0
                ? ""
                : " Its tries are drawn from " + (last == 0 ? "" : String.join(", ", parts.subList(0, last)) + " and ")
                        + parts.get(last) + ".";
    }
}
