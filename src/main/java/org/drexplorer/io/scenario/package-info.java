/** Turns the keys of a file into a scenario, and back. */
package org.drexplorer.io.scenario;
