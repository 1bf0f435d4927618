/** Samplers compared at equal cost. */
package org.drexplorer.study.race;
