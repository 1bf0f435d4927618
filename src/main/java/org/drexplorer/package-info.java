/**
 * Watching, tuning and saving a {@link org.drexplorer.mcmc.Sampler}. Most programs need only this package and
 * {@link org.drexplorer.mcmc}. Every public class keeps working in later releases, except those in {@code ui} and in the
 * packages named {@code internal}, which are not API.
 */
package org.drexplorer;
