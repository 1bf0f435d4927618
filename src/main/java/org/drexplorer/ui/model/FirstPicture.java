package org.drexplorer.ui.model;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Holds back work that can wait until the window's first picture is on screen, and for two seconds at most. */
public final class FirstPicture {
    private final CountDownLatch shown = new CountDownLatch(1);

    FirstPicture() {}

    public void shown() {
        shown.countDown();
    }

    public boolean isShown() {
        return shown.getCount() == 0;
    }

    /** For background threads. */
    public void await() {
        try {
            if (!shown.await(2, TimeUnit.SECONDS)) shown();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
