package org.drexplorer.study;

import org.drexplorer.mcmc.State;

/** All that a chain needs to go on exactly as if it had never stopped. */
public record Checkpoint(Counts counts, State state, byte[] random) {}
