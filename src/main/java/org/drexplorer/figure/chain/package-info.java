/** Figures of a chain and its target. */
package org.drexplorer.figure.chain;
