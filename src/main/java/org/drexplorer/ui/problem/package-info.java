/** Internal, and not API. Dialogs that set up a target. */
package org.drexplorer.ui.problem;
