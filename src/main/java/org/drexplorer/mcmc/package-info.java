/**
 * Delayed rejection after Trias, Vecchio and Veitch (arXiv:0904.2207), whose equation numbers are used throughout.
 * Points are plain arrays that are shared, not copied: nobody may change one after handing it over.
 */
package org.drexplorer.mcmc;
