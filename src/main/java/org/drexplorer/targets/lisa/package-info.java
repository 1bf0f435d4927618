/**
 * A galactic binary seen by LISA, in TDI channels A and E.
 * SI units and radians, in the Sun-centred ecliptic frame; docs/lisa.md gives the conventions.
 */
package org.drexplorer.targets.lisa;
