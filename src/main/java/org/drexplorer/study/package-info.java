/** Internal, and not API. Scenarios and their runs. */
package org.drexplorer.study;
