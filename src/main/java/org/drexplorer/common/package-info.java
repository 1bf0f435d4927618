/** Internal, and not API. Numbers, errors and progress. */
package org.drexplorer.common;
