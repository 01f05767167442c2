package org.fluecheck.read;

import org.fluecheck.document.StackTest;

/** A test document that was read without fault, and the hash of the bytes it came from. */
public record Submission(StackTest test, String sha256) {}
