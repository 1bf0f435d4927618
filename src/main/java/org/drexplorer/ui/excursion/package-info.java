/** Internal, and not API. The Excursion tab. */
package org.drexplorer.ui.excursion;
