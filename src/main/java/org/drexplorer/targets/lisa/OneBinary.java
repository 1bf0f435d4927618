package org.drexplorer.targets.lisa;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.drexplorer.common.Range;
import org.drexplorer.mcmc.Jump;
import org.drexplorer.mcmc.LogDensity;
import org.drexplorer.targets.Model;
import org.drexplorer.targets.Slots;
import org.drexplorer.targets.Variable;

/** The target of one excursion: the binary in a slot moves, and the others stay. Plots open around where it is. */
record OneBinary(BinariesModel all, double[] point, int slot) implements Model {

    @Override
    public String title() {
        return "One binary, with the others fixed";
    }

    @Override
    public List<Variable> variables() {
        double[] binary = Slots.binary(point, slot);
        double sky =
                BinariesModel.skyScale(all.coordinates().get(Slots.FREQUENCY).bounds());
        return IntStream.range(0, binary.length)
                .mapToObj(i -> {
                    Variable shared = all.coordinates().get(i);
                    Range view = Range.around(binary[i], i == Slots.FREQUENCY ? 3 : Math.min(Math.PI, 0.4 * sky));
                    return new Variable(
                            shared.parameter(),
                            shared.quantity(),
                            binary[i],
                            shared.step(),
                            OptionalDouble.empty(),
                            shared.parameter().periodic()
                                    ? view
                                    : shared.bounds().limit(view));
                })
                .toList();
    }

    @Override
    public LogDensity newDensity() {
        LogDensity whole = all.newDensity();
        return binary -> whole.at(Slots.with(point, slot, binary));
    }

    @Override
    public List<Jump> proposedJumps() {
        return all.proposedJumps();
    }
}
