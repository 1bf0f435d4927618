/** The ways to open and save files. The subpackages do the work, and never use this package. */
package org.drexplorer.io;
