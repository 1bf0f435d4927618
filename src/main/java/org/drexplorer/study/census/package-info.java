/** The count and the catalogue of binaries, from samples whose slots swap. */
package org.drexplorer.study.census;
