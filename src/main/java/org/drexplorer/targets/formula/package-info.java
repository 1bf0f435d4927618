/** Internal, and not API. Densities written as arithmetic. */
package org.drexplorer.targets.formula;
