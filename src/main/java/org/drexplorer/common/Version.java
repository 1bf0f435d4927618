package org.drexplorer.common;

import java.util.Objects;

/** The program's version, from the jar's manifest. */
public final class Version {
    public static final String NUMBER =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "(built from source)");

    private Version() {}
}
