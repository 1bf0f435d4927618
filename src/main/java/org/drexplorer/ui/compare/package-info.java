/** Internal, and not API. The Compare tab. */
package org.drexplorer.ui.compare;
