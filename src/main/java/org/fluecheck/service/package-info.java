/** The running service: its start, the rules in service, limits, refusals and health. */
@NullMarked
package org.fluecheck.service;

import org.jspecify.annotations.NullMarked;
