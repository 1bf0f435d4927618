/** Light curves and radial velocities, as observers and archives write them. */
package org.drexplorer.io.series;
