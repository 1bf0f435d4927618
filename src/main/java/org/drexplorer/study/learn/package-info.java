/** Finds the modes of a target, fits a mixture to them, and estimates the evidence. */
package org.drexplorer.study.learn;
