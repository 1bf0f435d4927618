/** The picture of an experiment in a lesson. */
package org.drexplorer.figure.lesson;
