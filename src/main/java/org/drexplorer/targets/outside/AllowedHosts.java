package org.drexplorer.targets.outside;

import java.net.URI;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The hosts that this process may contact: loopback, and those that the user has named. No file can add one, and none is remembered. */
public final class AllowedHosts {
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|\\[::1]|127(\\.(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)){3}");
    private static final Set<String> ALLOWED = ConcurrentHashMap.newKeySet();

    private AllowedHosts() {}

    public static void allow(String host) {
        ALLOWED.add(plain(host));
    }

    public static void forgetAll() {
        ALLOWED.clear();
    }

    /** Judges by the spelling alone, since even a look-up would tell a stranger that the file was opened. */
    static void check(URI address) {
        String host = plain(Objects.requireNonNull(address.getHost()));
        if (!LOOPBACK.matcher(host).matches() && !ALLOWED.contains(host)) throw new HostNotAllowed(host);
    }

    private static String plain(String host) {
        return (host.matches("[^\\[]*:.*:.*") ? "[" + host + "]" : host).toLowerCase(Locale.ROOT);
    }
}
