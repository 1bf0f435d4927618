/** Internal, and not API. The picture of tuning by eye: outcomes, the proposal over the modes, excursions and strips. */
package org.drexplorer.figure.tuning.internal;
