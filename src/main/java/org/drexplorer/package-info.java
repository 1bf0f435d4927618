/**
 * Watching, tuning and saving a {@link org.drexplorer.mcmc.Sampler}. This package and {@link org.drexplorer.mcmc} are
 * the API. The others are internal: their classes are public only so that the packages can use each other.
 */
package org.drexplorer;
