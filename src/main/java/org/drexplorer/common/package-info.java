/** Numbers, errors and progress. */
package org.drexplorer.common;
