package org.drexplorer.figure.catalogue;

import java.util.List;
import java.util.stream.Collectors;
import org.drexplorer.figure.catalogue.internal.Captions;
import org.drexplorer.figure.catalogue.internal.NamedPlot;
import org.drexplorer.study.Scenario;

/** A figure in words: what it shows, and a caption that an author can start from. */
public final class Description {
    private Description() {}

    /** A few words on a figure; any other name is its own title. */
    public static String title(String name) {
        return NamedPlot.named(name).map(NamedPlot::title).orElse(name);
    }

    /** What a figure shows, then the target, the sampler's settings at the last step, and the seed. */
    public static String caption(String shows, Scenario scenario, int burnIn) {
        return shows + ". " + Captions.run(scenario, burnIn);
    }

    /** A line for a POSIX shell. */
    public static String command(List<String> arguments) {
        return "java -jar dr-explorer.jar "
                + arguments.stream()
                        .map(word -> word.matches("[\\w=.,:+/-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining(" "));
    }
}
