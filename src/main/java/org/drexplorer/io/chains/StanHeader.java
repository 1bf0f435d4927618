package org.drexplorer.io.chains;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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

    boolean isApproximate() {
        return method().matches("variational|pathfinder|laplace");
    }

    int thin() {
        return Math.max(1, whole("thin"));
    }

    /** The rows of warm-up that lead each chain. */
    int warmUpRows() {
        boolean saved = method().startsWith("sampl")
                && values.getOrDefault("save_warmup", "0").matches("1|true")
                && !values.getOrDefault("algorithm", "").equals("fixed_param");
        return saved ? (Math.max(whole("num_warmup"), whole("warmup")) + thin() - 1) / thin() : 0;
    }

    private int whole(String key) {
        String text = values.getOrDefault(key, "");
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    }
}
