/** Internal, and not API. What becomes of the excursions from one mode, and which change of a setting helps. */
package org.drexplorer.study.payoff.internal;
