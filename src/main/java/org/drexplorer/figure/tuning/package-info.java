/** Figures of losses and payoffs. */
package org.drexplorer.figure.tuning;
