/** Densities written as arithmetic. */
package org.drexplorer.targets.formula;
