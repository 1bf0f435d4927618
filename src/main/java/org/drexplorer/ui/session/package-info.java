/** Internal, and not API. The open run, and the background work that views share. */
package org.drexplorer.ui.session;
