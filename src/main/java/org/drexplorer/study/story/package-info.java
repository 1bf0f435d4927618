/** Internal, and not API. An excursion told in words. */
package org.drexplorer.study.story;
