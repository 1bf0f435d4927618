package org.drexplorer.io.chains.internal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.drexplorer.io.text.TextFile;

/**
 * What the comments of a CosmoSIS file say of its rows. A file of another program says nothing.
 *
 * @param sampler empty if the file is not from CosmoSIS
 * @param walkers 0 if it does not say
 * @param counted how many rows at the end of the file are samples, or 0 if all are
 */
record CosmosisHeader(String sampler, int walkers, int counted) {
    private static final Pattern SETTING =
            Pattern.compile("^\"?#(sampler|walkers|nsample)=(\\w{1,40})", Pattern.MULTILINE);

    static CosmosisHeader of(TextFile file) {
        Map<String, String> values = new HashMap<>();
        if (file.text().contains("#sampler="))
            SETTING.matcher(file.text()).results().forEach(found -> values.put(found.group(1), found.group(2)));
        String sampler = values.getOrDefault("sampler", "").toLowerCase(Locale.ROOT);
        return new CosmosisHeader(
                sampler,
                sampler.matches("emcee|zeus|kombine") ? whole(values.getOrDefault("walkers", "")) : 0,
                // These write all their samples again and again while they run.
                sampler.matches("multinest|polychord|pmc") ? whole(values.getOrDefault("nsample", "")) : 0);
    }

    private static int whole(String text) {
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    }

    boolean isPresent() {
        return !sampler.isEmpty();
    }

    boolean isNested() {
        return sampler.matches("multinest|polychord|dynesty|nautilus");
    }

    boolean samplesThePosterior() {
        return !sampler.matches("grid|gridmax|star|snake|list|fisher|maxlike|minuit|test|apriori");
    }
}
