/** Internal, and not API. Scenario, data and chain files. */
package org.drexplorer.io;
