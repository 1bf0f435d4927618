/** Internal, and not API. Figures that are made for a page, each to make one point without the window. */
package org.drexplorer.figure.page.internal;
