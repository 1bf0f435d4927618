/** Internal, and not API. The names that a formula may use: its parameters, and its table's columns. */
package org.drexplorer.targets.formula.internal;
