/** Internal, and not API. What a lesson's experiment shows beside its number. */
package org.drexplorer.figure.lesson.internal;
