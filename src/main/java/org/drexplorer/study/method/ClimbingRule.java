package org.drexplorer.study.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.drexplorer.common.Numbers;
import org.drexplorer.mcmc.Climber;
import org.drexplorer.mcmc.ClimbingJump;
import org.drexplorer.mcmc.ClimbingStage;
import org.drexplorer.mcmc.Excursion;
import org.drexplorer.mcmc.Move;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Summit;
import org.drexplorer.study.Tuning;

/** A big jump, and then a second stage that climbs to the nearest peak and draws there. */
public final class ClimbingRule implements ExcursionRule {
    @Override
    public String label() {
        return "jump, then climb";
    }

    @Override
    public Set<String> unusedKeys() {
        return Set.of("nb", "stages", "centre", "shrink");
    }

    @Override
    public Move move(Tuning tuning) {
        Climber climber = tuning.climbers().get();
        return tuning.carry()
                .map(carry -> new ClimbingJump(tuning.jumps(), climber, carry.variable(), carry.lag()))
                .orElseGet(() -> new ClimbingJump(tuning.jumps(), climber));
    }

    @Override
    public int mostStages(Tuning tuning) {
        return 2;
    }

    /** Two climbs of ten steps, each with its curvature. */
    @Override
    public int cost(Tuning tuning) {
        int dimension = tuning.jumps().size();
        return 20 * (dimension + 2) + dimension * (dimension + 3);
    }

    @Override
    public String retries(Tuning tuning) {
        return "around the peak that it climbed to";
    }

    @Override
    public boolean hasTable() {
        return false;
    }

    @Override
    public Optional<Sketch> sketch(Excursion excursion) {
        return Optional.ofNullable(excursion.climbing()).map(stage -> sketch(excursion, stage));
    }

    private static Sketch sketch(Excursion excursion, ClimbingStage stage) {
        State landing = excursion.path().get(1);
        State drawn = excursion.last();
        ClimbingStage.Terms forward = stage.forward();
        ClimbingStage.Terms reverse = stage.reverse();
        List<Sketch.Beat> beats = new ArrayList<>();
        beats.add(new Sketch.Beat(
                "The jump lands on y₁, "
                        + Numbers.timesAsLikely(
                                landing.logDensity() - excursion.origin().logDensity()) + ", and is rejected.",
                List.of(
                        new Sketch.Hop(excursion.origin(), landing, Sketch.Role.FIRST),
                        new Sketch.Spot(landing, "y₁", Sketch.Role.FIRST))));
        beats.add(new Sketch.Beat(
                "From there it climbs to a peak, in "
                        + Numbers.count(stage.climb().path().size() - 1L, "step") + ".",
                List.of(new Sketch.Trail(stage.climb().path(), Sketch.Role.LATER))));
        beats.add(new Sketch.Beat(
                "It fits a density g to the peak's curvature.",
                List.of(new Sketch.Fit(stage.climb(), Sketch.Role.LATER))));
        beats.add(new Sketch.Beat(
                "It draws y₂ from g, a point " + Numbers.timesAsLikely(reverse.density()) + ".",
                List.of(new Sketch.Spot(drawn, "y₂", Sketch.Role.LATER))));
        int drawnAt = beats.size() - 1;
        State ghost = stage.ghost();
        Summit back = stage.ghostClimb();
        if (ghost != null)
            beats.add(new Sketch.Beat(
                    "The reversed move would jump from y₂ to the ghost y*"
                            + (back == null ? ", and be accepted there for certain." : "."),
                    List.of(
                            new Sketch.Hop(drawn, ghost, Sketch.Role.REVERSED),
                            new Sketch.Spot(ghost, "y*", Sketch.Role.REVERSED))));
        int ghostAt = beats.size() - 1;
        if (back != null)
            beats.add(new Sketch.Beat(
                    "The ghost climbs too, and its density "
                            + (reverse.proposal() - forward.proposal() > -10 ? "covers" : "misses")
                            + " the chain's own point.",
                    List.of(
                            new Sketch.Trail(back.path(), Sketch.Role.REVERSED),
                            new Sketch.Fit(back, Sketch.Role.REVERSED))));
        int fittedAt = beats.size() - 1;
        beats.add(new Sketch.Beat(
                "So y₂ has "
                        + (stage.alpha() == 0
                                ? "no chance"
                                : stage.alpha() == 1 ? "α₂ = 1" : "a chance of " + Numbers.chance(stage.alpha()))
                        + ", and is " + (excursion.accepted() ? "accepted." : "rejected."),
                List.of()));
        return new Sketch(
                List.copyOf(beats),
                "α₂",
                List.of(
                        new Sketch.Factor("likelihood", "π(y₂)", "π(x)", reverse.density(), forward.density(), drawnAt),
                        new Sketch.Factor(
                                "proposals",
                                "g(x | y*)",
                                "g(y₂ | y₁)",
                                reverse.proposal(),
                                forward.proposal(),
                                fittedAt),
                        new Sketch.Factor(
                                "rejections",
                                "1 − α₁(y₂, y*)",
                                "1 − α₁(x, y₁)",
                                reverse.rejection(),
                                forward.rejection(),
                                ghostAt)),
                stage.alpha());
    }
}
