/** Internal, and not API. Figures of the race. */
package org.drexplorer.figure.race;
