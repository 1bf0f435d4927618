/** Internal, and not API. Parts that several plots of the proposal share. */
package org.drexplorer.figure.chain.internal;
