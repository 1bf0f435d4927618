/** Internal, and not API. What the tabs show of an unknown number of binaries. */
package org.drexplorer.ui.binaries;
