/** What every target offers, and the settings that make one. */
package org.drexplorer.targets;
