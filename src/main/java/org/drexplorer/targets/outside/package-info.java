/** Densities that a server or a Java program holds. */
package org.drexplorer.targets.outside;
