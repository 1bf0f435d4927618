/** Internal, and not API. The Posterior tab. */
package org.drexplorer.ui.posterior;
