/** Internal, and not API. The Tune tab. */
package org.drexplorer.ui.tune;
