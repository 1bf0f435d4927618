/** Internal, and not API. Helpers of the posterior's figures. */
package org.drexplorer.figure.posterior.internal;
