/** Small targets with exact draws and exact marginals. */
package org.drexplorer.targets.toy;
