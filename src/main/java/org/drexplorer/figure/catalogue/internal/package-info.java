/** Internal, and not API. The table of plots, and the code that draws each from a scenario and a recipe. */
package org.drexplorer.figure.catalogue.internal;
