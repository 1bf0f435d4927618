/** Plots, and the formats that they are saved in. */
package org.drexplorer.figure;
