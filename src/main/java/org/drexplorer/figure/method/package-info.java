/** Figures of methods without an alpha table. */
package org.drexplorer.figure.method;
