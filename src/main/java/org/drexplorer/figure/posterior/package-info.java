/** Internal, and not API. Figures of samples. */
package org.drexplorer.figure.posterior;
