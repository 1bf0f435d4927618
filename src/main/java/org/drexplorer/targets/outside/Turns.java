package org.drexplorer.targets.outside;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.drexplorer.common.Activity;

/**
 * Decides who evaluates next, among so many workers. The chain comes first: while it is busy, all other work together gets
 * a share of the turns, and of those the maps get three in four. While it rests, they get every turn.
 */
final class Turns {
    /** A chain that has not asked for this long is resting. */
    private static final long RESTING_NANOS = 2_000_000;

    private static final int MAPS_IN_A_ROW = 3;

    private static final class Ticket {
        final Activity activity;

        Ticket(Activity activity) {
            this.activity = activity;
        }
    }

    private final List<Ticket> waiting = new ArrayList<>();
    private int free;
    private int chains;
    private long chainSeen = System.nanoTime() - RESTING_NANOS;
    private double share = OutsideDensity.USUAL_SHARE;
    /** Turns that the chain's own have earned for other work. */
    private double credit;

    private int mapsInARow;

    Turns(int workers) {
        free = workers;
    }

    synchronized double share() {
        return share;
    }

    synchronized void setShare(double value) {
        share = value;
        credit = 0;
        notifyAll();
    }

    synchronized void take(Activity activity) {
        Ticket ticket = new Ticket(activity);
        boolean chain = activity == Activity.CHAIN;
        if (chain) chains++;
        else waiting.add(ticket);
        try {
            // Only the chain's falling idle is not announced, so only other work wakes by itself.
            while (free == 0
                    || !(chain
                            ? credit < 1 || waiting.isEmpty()
                            : ticket.equals(next()) && (credit >= 1 || chainRests())))
                wait(chain || chains > 0 || free == 0 ? 0 : 1);
            free--;
            if (chain) {
                credit = Math.min(1 + share / (1 - share), credit + share / (1 - share));
            } else {
                credit = Math.max(0, credit - 1);
                mapsInARow = activity == Activity.MAPS ? mapsInARow + 1 : 0;
            }
        } catch (InterruptedException e) {
            if (chain) chains--;
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            waiting.remove(ticket);
            notifyAll();
        }
    }

    synchronized void giveBack(Activity activity) {
        free++;
        if (activity == Activity.CHAIN) {
            chains--;
            chainSeen = System.nanoTime();
        }
        notifyAll();
    }

    private boolean chainRests() {
        return chains == 0 && System.nanoTime() - chainSeen > RESTING_NANOS;
    }

    private Ticket next() {
        boolean maps = mapsInARow < MAPS_IN_A_ROW;
        return waiting.stream()
                .filter(ticket -> (ticket.activity == Activity.MAPS) == maps)
                .findFirst()
                .orElse(waiting.get(0));
    }
}
