/** Baselines for the bench command. */
package org.drexplorer.study.bench;
