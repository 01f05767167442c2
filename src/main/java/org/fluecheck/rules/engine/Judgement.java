package org.fluecheck.rules.engine;

import java.util.List;
import org.fluecheck.report.Compliance;
import org.fluecheck.report.Finding;
import org.fluecheck.report.RunVerdict;
import org.fluecheck.report.Verdict;
import org.fluecheck.report.Waiver;
import org.fluecheck.rules.catalogue.Edition;

/**
 * What the rules made of one test.
 *
 * @param editions those that were applied
 */
public record Judgement(
    Verdict verdict,
    List<RunVerdict> runs,
    List<Finding> findings,
    List<Waiver> waivers,
    List<Compliance> compliance,
    List<Edition> editions) {}
