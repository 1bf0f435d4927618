/** The methods of excursion that a scenario can name. */
package org.drexplorer.study.method;
