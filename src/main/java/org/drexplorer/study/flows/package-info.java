/** The forward and the reverse flow of a second try, which Eq. 4 balances. */
package org.drexplorer.study.flows;
