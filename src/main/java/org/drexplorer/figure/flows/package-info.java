/** The picture of why Eq. 4 is right. */
package org.drexplorer.figure.flows;
