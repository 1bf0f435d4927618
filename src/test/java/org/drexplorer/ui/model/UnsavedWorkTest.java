package org.drexplorer.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class UnsavedWorkTest {
    private static final UnsavedWork.Mark BEGINNING = mark(0, 0, 0);

    private static UnsavedWork.Mark mark(long steps, long workingSeconds, long goingSeconds) {
        return new UnsavedWork.Mark(steps, Duration.ofSeconds(workingSeconds), Duration.ofSeconds(goingSeconds));
    }

    @Test
    void hoursOfASlowChainAreAskedAboutAndAMinuteOfWatchingIsNot() {
        assertEquals(
                Optional.of("3 hours and 40 steps of this run are not saved."),
                UnsavedWork.between(BEGINNING, mark(40, 11_000, 11_000), 1));
        assertTrue(UnsavedWork.between(BEGINNING, mark(0, 15, 15), 1).isPresent());
        assertTrue(UnsavedWork.between(BEGINNING, mark(600, 0, 600), 1).isPresent());
        assertEquals(Optional.empty(), UnsavedWork.between(BEGINNING, mark(24_000, 1, 60), 1));
        assertEquals(Optional.empty(), UnsavedWork.between(mark(40, 11_000, 11_000), mark(41, 11_002, 11_002), 1));
    }
}
