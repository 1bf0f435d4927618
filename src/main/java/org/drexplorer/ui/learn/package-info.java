/** Internal, and not API. The lesson panel. */
package org.drexplorer.ui.learn;
