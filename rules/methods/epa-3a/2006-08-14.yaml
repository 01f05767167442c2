method: epa-3a
name: EPA Method 3A
title: Oxygen and Carbon Dioxide (Instrumental Analyzer Procedure)
edition: 2006 revision, as amended
from: 2006-08-14
text: 40 CFR Part 60, Appendix A-2, from an unofficial copy of about 2023.
extends: epa-7e/2006-08-14

rules:
  analyzer.converter: null

  analyzer.gas-certification:
    section: "7.1"
    checks:
      scrubbed-air: {measure: calibrationGas.certification, is: [scrubbed-air], for: {analyzer.gas: [O2], calibrationGas.level: [high]}, insteadOf: own}
    message: Gases must be EPA Protocol gases, or be made from them by Method 205. Scrubbed air may be the high gas for O2.

  analyzer.calibration-error:
    section: "13"
    checks:
      absolute: {max: 0.5 %}

  analyzer.bias:
    section: "13"
    checks:
      absolute: {max: 0.5 %}

  analyzer.drift:
    section: "13"
    checks:
      absolute: {max: 0.5 %}

  analyzer.stratification:
    section: "8.1"
    checks:
      absolute: {max: 0.3 %}
      three-point-absolute: {max: 0.5 %}

sections:
  - {section: 1 to 6, title: Scope to equipment, note: "Follow Method 7E, whose rules apply."}
  - {section: "7.1", title: Calibration gases}
  - {section: "8.1", title: Sampling site and points, note: "A single point for molecular weight alone needs an approval of this rule."}
  - {section: 8.2 to 12, title: Checks to calculations, note: "Follow Method 7E, whose rules apply."}
  - {section: "13", title: Method performance}
