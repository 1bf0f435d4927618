/** Tunes a sampler to the right posterior, and measures the finalists in real chains. */
package org.drexplorer.study.tune;
