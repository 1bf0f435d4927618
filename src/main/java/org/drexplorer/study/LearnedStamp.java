package org.drexplorer.study;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.drexplorer.targets.Settings;
import org.drexplorer.targets.Table;
import org.drexplorer.targets.outside.UmBridgeKind;
import org.jspecify.annotations.Nullable;

/**
 * Tells a saved {@code [learned]} table from a stale one, by a checksum of the target's keys, the bounds, the priors and the data.
 * It is taken of the keys as they are written, so a default that a later release adds does not change it.
 */
final class LearnedStamp {
    static final String STALE =
            "the target, its bounds, its priors or its data have changed since the table [learned] was fitted, so that table is not used";

    private static final String KEY = "learned.target_checksum";
    private static final Pattern STAMP = Pattern.compile("(retune\\.\\d+\\.set\\.)?" + Pattern.quote(KEY));
    private static final Pattern LEARNED = Pattern.compile("(retune\\.\\d+\\.set\\.)?learned\\..*");
    private static final Pattern SHAPING = Pattern.compile(
            "target\\.(?!data$|guessed_columns$).*|parameter\\.[^.]*\\.(min|max|periodic|prior|mean|sd)");

    private LearnedStamp() {}

    /** A scenario's settings, with a checksum beside each mixture. */
    static Settings stamped(Settings settings, @Nullable Table data) {
        Settings stamped = settings;
        for (String key : settings.keys()) {
            if (key.endsWith("learned.components"))
                stamped = stamped.with(key.replace("learned.components", KEY), checksum(settings, data));
        }
        return stamped;
    }

    /** A table without a checksum is not known to be stale. */
    static boolean isStale(Settings written, @Nullable Table data) {
        return written.only(STAMP.asMatchPredicate()).entries().values().stream()
                .anyMatch(stamp -> !stamp.value().equals(checksum(written, data)));
    }

    /** The settings without their checksums, and without what was learned if that is stale. */
    static Settings usable(Settings written, boolean stale) {
        return written.without((stale ? LEARNED : STAMP).asMatchPredicate());
    }

    /** Line ends are left out, since git may change them. */
    private static String checksum(Settings settings, @Nullable Table data) {
        StringBuilder text = new StringBuilder(settings.children("parameter.").toString());
        new TreeMap<>(settings.only(key -> SHAPING.matcher(key).matches() && !UmBridgeKind.CONNECTION.contains(key))
                        .entries())
                .forEach((key, entry) ->
                        text.append('\n').append(key).append('=').append(canonical(entry.value())));
        if (data != null) text.append(new String(data.bytes(), StandardCharsets.ISO_8859_1).replace("\r", ""));
        CRC32 crc = new CRC32();
        crc.update(text.toString().getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    /** A number goes by its bits, since Java's releases print some differently. */
    private static String canonical(Object value) {
        if (value instanceof List<?> list)
            return list.stream().map(LearnedStamp::canonical).toList().toString();
        return value instanceof Number number ? Double.toHexString(number.doubleValue()) : value.toString();
    }
}
