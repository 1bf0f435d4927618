/** Internal, and not API. The data that a scenario names. */
package org.drexplorer.io.scenario.internal;
