package org.drexplorer.targets.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.drexplorer.ModelServer;
import org.drexplorer.common.Activity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TurnsTest {
    private static void awaitOthersInQueue(List<Thread> threads) {
        Set<Thread.State> queued = Set.of(Thread.State.WAITING, Thread.State.TIMED_WAITING, Thread.State.TERMINATED);
        for (Thread other : threads)
            while (!other.equals(Thread.currentThread()) && !queued.contains(other.getState()))
                LockSupport.parkNanos(10_000);
    }

    /** Each evaluation lasts until all other threads wait for a turn, so the order does not depend on how they are scheduled. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 0.25})
    void otherWorkGetsItsShareWhileTheChainIsBusyAndEveryTurnAfterwards(double share) throws Exception {
        List<Activity> order = Collections.synchronizedList(new ArrayList<>());
        List<Thread> threads = new ArrayList<>();
        OutsideDensity density = new OutsideDensity(
                point -> {
                    order.add(Activity.current());
                    awaitOthersInQueue(threads);
                    return 0;
                },
                1,
                true);
        density.setShare(share);
        Stream.of(
                        Activity.CHAIN,
                        Activity.CHAIN,
                        Activity.CHAIN,
                        Activity.MAPS,
                        Activity.MAPS,
                        Activity.MODES,
                        Activity.MODES)
                .map(activity -> new Thread(() -> activity.run(() -> {
                    while (density.count(activity) < (activity == Activity.CHAIN ? 400 : 150))
                        density.at(new double[2]);
                })))
                .forEach(threads::add);
        threads.forEach(Thread::start);
        for (Thread thread : threads) thread.join();
        List<Activity> busy = order.subList(order.indexOf(Activity.CHAIN) + 40, order.lastIndexOf(Activity.CHAIN));
        assertEquals(1 - share, (double) Collections.frequency(busy, Activity.CHAIN) / busy.size(), 0.03);
        assertTrue(share == 0
                || Collections.frequency(busy, Activity.MAPS) > 2 * Collections.frequency(busy, Activity.MODES));
    }

    @Test
    void onlyLongWorkIsAnnounced() {
        OutsideDensity density = new OutsideDensity(ModelServer.waiting(5), 1, true);
        List<String> said = new ArrayList<>();
        density.announceTo(said::add);
        density.at(new double[2]);
        density.expect("A little", 2);
        density.expect("The run", 100_000);
        assertEquals(1, said.size());
        assertTrue(
                said.get(0).startsWith("The run can take about") && said.get(0).contains("target.slow = true"));
        assertFalse(density.isSlow());
        OutsideDensity declared = new OutsideDensity(ModelServer.waiting(5), 1, true, true);
        declared.at(new double[2]);
        assertFalse(declared.estimate("The run", 100_000).orElseThrow().contains("target.slow"));
    }
}
