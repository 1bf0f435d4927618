/** Figures of the race. */
package org.drexplorer.figure.race;
