/** Figures of the alpha table. */
package org.drexplorer.figure.table;
