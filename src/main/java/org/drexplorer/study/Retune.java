package org.drexplorer.study;

/** A new tuning, in force once {@code step} steps have been taken. */
public record Retune(long step, Tuning tuning) {}
