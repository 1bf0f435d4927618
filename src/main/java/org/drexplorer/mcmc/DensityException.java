package org.drexplorer.mcmc;

/** A target gave NaN or +∞, or a chain was started where the density is zero. The message names the point. */
public final class DensityException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DensityException(String message) {
        super(message);
    }
}
