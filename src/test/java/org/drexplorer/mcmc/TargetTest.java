package org.drexplorer.mcmc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class TargetTest {
    private static final List<Parameter> PLANE =
            List.of(Parameter.bounded("x", -1, 1), Parameter.periodic("angle", 0, 2));

    @Test
    void nanNamesThePoint() {
        Target target = new Target(PLANE, p -> Double.NaN);
        assertEquals(
                "the log density is NaN at x = 0.5, angle = 1.0",
                assertThrows(DensityException.class, () -> target.logDensity(new double[] {0.5, 3}))
                        .getMessage());
    }

    @Test
    void aStartOfZeroDensityNamesThePoint() {
        Target target = new Target(PLANE, p -> 0);
        assertEquals(
                "the density is zero at the start, x = 2.0, angle = 0.0",
                assertThrows(DensityException.class, () -> target.start(2, 0)).getMessage());
        assertEquals(0, target.evaluations());
    }

    @Test
    void aTwistShiftsTheOtherParameterOncePerTurn() {
        Target target = new Target(
                List.of(Parameter.periodic("a", 0, 1), Parameter.periodic("b", 0, 8)),
                p -> 0,
                List.of(new Target.Twist(0, 1, 3)));
        assertArrayEquals(new double[] {0.25, 7}, target.wrap(new double[] {2.25, 1}));
        assertArrayEquals(new double[] {0.75, 6}, target.wrap(new double[] {-0.25, 1}));
    }

    @Test
    void wrappingATinyNegativeValueStaysBelowMax() {
        assertEquals(0, PLANE.get(1).wrap(-1e-300));
    }
}
