/** Internal, and not API. The Explore tab. */
package org.drexplorer.ui.explore;
