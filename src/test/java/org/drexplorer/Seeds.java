package org.drexplorer;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.drexplorer.common.Cores;

/**
 * Checks a claim that rests on chance over several seeds. It must hold on all but one of five. A claim that holds on 98% of
 * all seeds then fails 0.4% of the time, and one that holds on half passes 19%. With -Dseeds=N, N seeds are tried and the
 * failures printed, to measure that share.
 */
public final class Seeds {
    private static final int COUNT = Integer.getInteger("seeds", 5);

    private Seeds() {}

    public static void check(LongConsumer claim) {
        List<String> failures = Cores.map(COUNT, k -> {
                    try {
                        claim.accept(k + 1L);
                        return "";
                    } catch (AssertionError failure) {
                        return "seed " + (k + 1) + ": " + failure.getMessage() + " "
                                + Arrays.stream(failure.getStackTrace())
                                        .filter(frame -> frame.getClassName().startsWith("org.drexplorer"))
                                        .findFirst()
                                        .orElseThrow();
                    }
                })
                .stream()
                .filter(failure -> !failure.isEmpty())
                .toList();
        failures.forEach(System.out::println);
        assertTrue(failures.size() <= COUNT / 5, failures.toString());
    }
}
