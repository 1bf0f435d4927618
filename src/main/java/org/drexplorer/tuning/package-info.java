/** The paper's losses and its recipe. */
package org.drexplorer.tuning;
