/** Figures of an unknown number of binaries. */
package org.drexplorer.figure.binaries;
