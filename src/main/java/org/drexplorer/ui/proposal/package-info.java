/** Internal, and not API. The proposal panel. */
package org.drexplorer.ui.proposal;
