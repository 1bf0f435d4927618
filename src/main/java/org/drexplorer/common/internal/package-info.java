/** Internal, and not API. Small helpers that several packages share. */
package org.drexplorer.common.internal;
