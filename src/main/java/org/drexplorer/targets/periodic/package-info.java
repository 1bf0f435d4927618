/** A periodic curve in a time series. */
package org.drexplorer.targets.periodic;
