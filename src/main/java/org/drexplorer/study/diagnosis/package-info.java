/** Checks of chains that only look settled. */
package org.drexplorer.study.diagnosis;
