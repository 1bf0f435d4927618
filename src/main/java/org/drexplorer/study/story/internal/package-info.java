/** Internal, and not API. The factors of a cell, and the choice of an excursion to teach with. */
package org.drexplorer.study.story.internal;
