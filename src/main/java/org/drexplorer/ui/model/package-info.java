/** Internal, and not API. The models that several views share: the run, its proposal, and background work. */
package org.drexplorer.ui.model;
