package org.drexplorer.figure.chain.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.drexplorer.figure.Handle;
import org.drexplorer.figure.Ink;
import org.drexplorer.mcmc.Jump;

/** The handles on a jump's densities. Each is named after the scenario key that it sets. */
public final class JumpHandles {
    private JumpHandles() {}

    /**
     * The handles of a jump that is drawn around a centre.
     *
     * @param side 1 or −1: which of the two side Gaussians carries μ and σ₂
     * @param withLater whether q_b is drawn too
     */
    public static List<Handle> of(Jump.Moving jump, double centre, double side, boolean withLater) {
        DoubleUnaryOperator first = x -> Math.exp(jump.first().logDensity(x));
        DoubleUnaryOperator later = x -> Math.exp(jump.later().logDensity(x));
        if (!(jump instanceof Jump.Triple t))
            return List.of(new Handle(
                    "sigma", centre + side * jump.reach(), first.applyAsDouble(jump.reach()), Ink.FIRST, "σ"));
        return Stream.of(
                        new Handle("nb", centre, later.applyAsDouble(0), Ink.LATER, "Nb"),
                        new Handle("na", centre, first.applyAsDouble(0), Ink.FIRST, "Na"),
                        new Handle(
                                "sigma1",
                                centre - side * t.sigma1(),
                                (withLater ? later : first).applyAsDouble(t.sigma1()),
                                withLater ? Ink.LATER : Ink.FIRST,
                                "σ₁"),
                        new Handle("mu", centre + side * t.mu(), first.applyAsDouble(t.mu()), Ink.FIRST, "μ"),
                        new Handle(
                                "sigma2",
                                centre + side * (t.mu() + t.sigma2()),
                                first.applyAsDouble(t.mu() + t.sigma2()),
                                Ink.FIRST,
                                "σ₂"))
                .skip(withLater ? 0 : 1)
                .toList();
    }
}
