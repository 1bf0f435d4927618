/** Figures of samples. */
package org.drexplorer.figure.posterior;
