/** Internal, and not API. Reads the files of other samplers, and decides what their rows are. */
package org.drexplorer.io.chains.internal;
