/** Internal, and not API. The numbers of the alpha table as they are printed. */
package org.drexplorer.figure.table.internal;
