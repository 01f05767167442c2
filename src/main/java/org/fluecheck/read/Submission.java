package org.fluecheck.read;

import java.util.List;
import org.fluecheck.document.StackTest;
import org.fluecheck.report.LoggedReading;

/**
 * A test document that was read without fault.
 *
 * @param sha256 the hash of its bytes or, if anything came with it, of all their hashes
 * @param logged the series that were taken from logs
 * @param unread what a workbook or log holds that was not understood, a sentence each
 */
public record Submission(
    StackTest test,
    String sha256,
    Places places,
    List<LoggedReading> logged,
    List<String> unread) {}
