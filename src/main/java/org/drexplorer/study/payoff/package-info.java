/** The payoff of a tuning, and the search for the best. */
package org.drexplorer.study.payoff;
