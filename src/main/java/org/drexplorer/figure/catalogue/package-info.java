/** Internal, and not API. Figures by name. */
package org.drexplorer.figure.catalogue;
