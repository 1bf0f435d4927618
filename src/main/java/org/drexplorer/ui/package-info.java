/** Internal, and not API. Starts the window. */
package org.drexplorer.ui;
