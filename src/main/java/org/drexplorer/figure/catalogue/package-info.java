/** Figures by name. */
package org.drexplorer.figure.catalogue;
