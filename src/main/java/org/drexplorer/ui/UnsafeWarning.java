package org.drexplorer.ui;

import java.lang.reflect.Field;

/** From Java 24 on, JavaFX 21's use of {@code sun.misc.Unsafe} prints four lines of warning, on which a user cannot act. */
final class UnsafeWarning {
    private UnsafeWarning() {}

    /** Marks it as given. A jar cannot carry the option that turns it off, and Java 17 would refuse that option. */
    static void silence() {
        if (Runtime.version().feature() < 24) return;
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException otherJava) {
            // Then the warning shows, and does no harm.
        }
    }
}
