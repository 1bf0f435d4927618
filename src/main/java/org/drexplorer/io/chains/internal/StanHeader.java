package org.drexplorer.io.chains.internal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drexplorer.common.Numbers;
import org.drexplorer.io.text.TextFile;

/** What the comments above a CmdStan or RStan file say of its rows. A file of another program says nothing. */
record StanHeader(Map<String, String> values) {
    private static final Pattern SETTING = Pattern.compile("#\\s*(\\w+)\\s*=\\s*(\\S+).*");

    static StanHeader of(TextFile file) {
        Map<String, String> values = new HashMap<>();
        file.text()
                .lines()
                .takeWhile(line -> line.isBlank() || line.startsWith("#"))
                .map(SETTING::matcher)
                .filter(Matcher::matches)
                .forEach(setting -> values.putIfAbsent(
                        setting.group(1),
                        setting.group(2).replaceFirst("[,;]+$", "").toLowerCase(Locale.ROOT)));
        return new StanHeader(values);
    }

    String method() {
        return values.getOrDefault("method", "sample");
    }

    boolean holdsDraws() {
        return !method().matches("optimize|optim|diagnose|log_prob");
    }

    private boolean isApproximate() {
        return method().matches("variational|pathfinder|laplace");
    }

    private int thin() {
        return Math.max(1, whole("thin"));
    }

    /** The rows of warm-up that lead each chain. */
    private int warmUpRows() {
        boolean saved = method().startsWith("sampl")
                && values.getOrDefault("save_warmup", "0").matches("1|true")
                && !values.getOrDefault("algorithm", "").equals("fixed_param");
        return saved ? (Math.max(whole("num_warmup"), whole("warmup")) + thin() - 1) / thin() : 0;
    }

    private int whole(String key) {
        String text = values.getOrDefault(key, "");
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    }

    /** The leading rows that are no draws. */
    int notDraws(boolean keepWarmUp, int burnIn, Consumer<String> warn) {
        if (thin() > 1)
            warn.accept("one iteration in " + Numbers.count(thin())
                    + " was saved, so τ_int, the lags and the burn-in are counted in saved rows, not in iterations");
        if (isApproximate())
            warn.accept("Stan's method '" + method()
                    + "' draws from an approximation, so ESS and R-hat say nothing of how good that is");
        if (method().equals("variational")) {
            if (burnIn == 0) warn.accept("the first row is the approximation's mean, and is left out");
            return 1;
        }
        if (warmUpRows() > burnIn)
            warn.accept("the first " + Numbers.count(warmUpRows(), "row") + " are warm-up, and are "
                    + (keepWarmUp ? "kept" : "left out"));
        return keepWarmUp ? 0 : warmUpRows();
    }
}
