package org.drexplorer.targets.outside;

import org.drexplorer.common.BadInput;

/** A scenario names a host that the user has not allowed. Nothing was sent, and the name was not looked up. */
public final class HostNotAllowed extends BadInput {
    private static final long serialVersionUID = 1;

    private final String host;

    HostNotAllowed(String host) {
        super("the model is on the host " + host
                + ", which is not this machine. If you trust it, allow it: --allow-host " + host);
        this.host = host;
    }

    public String host() {
        return host;
    }
}
