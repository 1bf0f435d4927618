package org.drexplorer;

import org.drexplorer.mcmc.Sampler;
import org.drexplorer.study.ProgramScenario;
import org.drexplorer.ui.Launcher;

/** Opens the window from a program. */
public final class Explorer {
    private Explorer() {}

    /**
     * Shows a sampler at work, and returns when the window is closed. It can be called once in a process.
     *
     * @throws IllegalStateException if there is no display, or GTK is missing
     */
    public static void open(Sampler sampler) {
        if (System.getProperty("java.awt.headless") == null) System.setProperty("java.awt.headless", "true");
        Launcher.Result result = new Launcher().show(ProgramScenario.of(sampler), null);
        if (result == Launcher.Result.NO_DISPLAY)
            throw new IllegalStateException("the explorer needs a display, and none was found");
        if (result == Launcher.Result.NO_GTK)
            throw new IllegalStateException("the explorer needs GTK 3 (libgtk-3-0 on Debian and Ubuntu)");
    }
}
