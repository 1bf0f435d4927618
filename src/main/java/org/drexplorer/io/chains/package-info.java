/** Chain files in the layouts of other programs. */
package org.drexplorer.io.chains;
