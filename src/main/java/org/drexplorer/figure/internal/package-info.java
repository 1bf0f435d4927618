/** Internal, and not API. Layouts that several figures share. */
package org.drexplorer.figure.internal;
