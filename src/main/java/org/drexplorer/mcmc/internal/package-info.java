/** Internal, and not API. The coordinates in which mixtures are fitted. */
package org.drexplorer.mcmc.internal;
