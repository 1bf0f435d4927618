/** The command line. */
package org.drexplorer.cli;
