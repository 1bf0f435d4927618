/** Scenarios and their runs. */
package org.drexplorer.study;
