/** The files of a run folder, and sampling into them. */
package org.drexplorer.io.run;
