/** Autocorrelation, ESS and R-hat. */
package org.drexplorer.diagnostics;
