/** Internal, and not API. The Signal tab. */
package org.drexplorer.ui.signal;
