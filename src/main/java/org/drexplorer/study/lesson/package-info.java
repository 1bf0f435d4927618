/** The experiments behind the claims of a lesson. */
package org.drexplorer.study.lesson;
