/** Internal, and not API. The parts that the figures of a race share. */
package org.drexplorer.figure.race.internal;
