/** Text files in any usual encoding, and TOML. */
package org.drexplorer.io.text;
