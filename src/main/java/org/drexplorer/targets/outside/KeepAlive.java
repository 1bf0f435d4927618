package org.drexplorer.targets.outside;

/**
 * Decides whether connections to a server are kept. If it writes header and body apart, Nagle's algorithm holds the body
 * until our delayed acknowledgement, 40 ms or more later. A new connection acknowledges at once, so it is then faster.
 */
final class KeepAlive {
    private static final long STALL_NANOS = 25_000_000;

    /** Of the last eight answers. One alone may be a busy machine. */
    private static final int STALLS = 3;

    /** After so many, a kept connection is tried again, in case the stalls had another cause. */
    private static final int SINGLE_REQUESTS = 2000;

    /** One bit for each recent answer. */
    private int stalls;

    private int singleLeft;

    synchronized boolean keepsNext() {
        if (singleLeft == 0) return true;
        singleLeft--;
        return false;
    }

    /** Notes how long after its header the body came, on a kept connection. */
    synchronized void bodyCameAfter(long nanos) {
        stalls = (stalls << 1 | (nanos >= STALL_NANOS ? 1 : 0)) & 0xFF;
        if (Integer.bitCount(stalls) < STALLS) return;
        stalls = 0;
        singleLeft = SINGLE_REQUESTS;
    }
}
