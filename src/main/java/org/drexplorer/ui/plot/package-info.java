/** Internal, and not API. Figures on screen, and their export. */
package org.drexplorer.ui.plot;
