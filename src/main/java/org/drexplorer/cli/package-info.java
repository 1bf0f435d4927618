/** Internal, and not API. The command line. */
package org.drexplorer.cli;
