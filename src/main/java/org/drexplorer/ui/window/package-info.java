/** Internal, and not API. The frame of the window: menus, toolbar and status bar. */
package org.drexplorer.ui.window;
