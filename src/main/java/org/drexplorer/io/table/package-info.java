/** Finds the rows and columns of a table, and reads its cells. */
package org.drexplorer.io.table;
