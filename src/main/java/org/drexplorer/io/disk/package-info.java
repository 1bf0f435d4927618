/** The operations by which files are replaced safely. */
package org.drexplorer.io.disk;
