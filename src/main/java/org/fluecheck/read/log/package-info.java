/**
 * Logger files become the runs' readings. {@link org.fluecheck.read.log.LogParser} takes a line at
 * a time, so it can also follow a file that is still growing.
 */
package org.fluecheck.read.log;
