package org.drexplorer.common;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NumbersTest {
    @Property(tries = 2000, seed = "1")
    void everyFormReadsBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        Assume.that(Double.isFinite(value));
        assertEquals(value, Double.parseDouble(Numbers.exact(value)));
        assertEquals(value, Numbers.parse(Numbers.exact(value)));
        assertEquals(Numbers.round(value, 3), Double.parseDouble(Numbers.untypeset(Numbers.pretty(value, 3))));
    }

    @Test
    void countsAndPowersReadBackAndAnAmbiguousCommaIsRefused() {
        assertEquals(
                List.of("12345", "1e-7", "0.2, 0.99"),
                Stream.of("12,345", "10⁻⁷", "0.2, 0.99").map(Numbers::untypeset).toList());
        assertEquals(OptionalDouble.of(0.125), Numbers.typed("0,125"));
        assertEquals(OptionalDouble.empty(), Numbers.typed("2,000"));
    }
}
