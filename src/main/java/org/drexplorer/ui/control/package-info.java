/** Internal, and not API. Controls that several views use. */
package org.drexplorer.ui.control;
