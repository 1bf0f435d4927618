/** Internal, and not API. What is done with the weights of samples. */
package org.drexplorer.diagnostics.internal;
