/** An excursion told in words. */
package org.drexplorer.study.story;
