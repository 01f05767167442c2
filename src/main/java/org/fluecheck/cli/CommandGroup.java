package org.fluecheck.cli;

import java.util.ServiceLoader;

/** A picocli command from outside the core, found by {@link ServiceLoader}. */
public interface CommandGroup {}
