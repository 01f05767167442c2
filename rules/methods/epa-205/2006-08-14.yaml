method: epa-205
name: EPA Method 205
title: Verification of Gas Dilution Systems for Field Instrument Calibrations
edition: as codified about 2023
from: 2006-08-14
text: >-
  40 CFR Part 51, Appendix M, from an unofficial copy of about 2023. It is applied from the same day
  as Method 7E; earlier texts were not compared.

rules:
  dilution.calibration:
    title: Yearly calibration
    section: 2.1.1
    level: required
    measure: dilutionSystem.yearsCalibrated
    max: 1
    checks:
      flow-standard: {measure: dilutionSystem.flowStandardUncertainty, max: 0.25 %}
    message: The system must be recalibrated in each calendar year against an accurate flow standard.
    remedy: Have the system calibrated and repeat the test.
    reading: A calibration of last year stands, since this year's may still be to come.

  dilution.supply-gas:
    title: High-level supply gas
    section: "2.2"
    level: advisory
    measure: dilutionSystem.supplyCertification
    is: [epa-protocol]
    message: An EPA Protocol gas is recommended.
    remedy: Dilute from a Protocol gas.

  dilution.levels:
    title: Dilutions for each device
    section: 3.2.1
    level: required
    measure: dilutionDevice.count
    min: 2
    for: {dilutionDevice.singleRatio: [no]}
    unmet: missing
    checks:
      single-ratio: {measure: dilutionDevice.count, for: {dilutionDevice.singleRatio: [yes]}}
    message: Each device must be evaluated at two dilutions, unless it makes only one.
    remedy: Evaluate the device at another dilution.

  dilution.precision:
    title: Injections agree
    section: 3.2.4
    level: required
    measure: dilution.scatter
    max: 2 %
    checks:
      injections: {measure: dilution.injections, min: 3, unmet: missing}
    message: Each dilution is injected three times, and none may stray from their mean.
    remedy: Correct the system and repeat the whole evaluation.

  dilution.accuracy:
    title: Dilutions match their predictions
    section: 3.2.5, 2.1
    level: required
    measure: dilution.error
    max: 2 %
    message: The mean response must be near the predicted concentration.
    remedy: Correct the system and repeat the whole evaluation.

  dilution.mid-level:
    title: Independent mid-level gas
    section: 3.2.6, 2.3
    level: required
    measure: dilutionSystem.midLevelError
    max: 2 %
    checks:
      injections: {measure: dilutionSystem.midLevelInjections, min: 3, unmet: missing}
      distance: {measure: dilutionSystem.midLevelDistance, max: 10 %}
      certification: {measure: dilutionSystem.midLevel.certification, is: [epa-protocol]}
    message: A Protocol gas near one of the dilutions, sent straight to the analyzer, must read true.
    remedy: Correct the system and repeat the whole evaluation.

sections:
  - {section: "1", title: Introduction, note: Describes the method.}
  - {section: "2.1", title: Gas dilution system}
  - {section: "2.2", title: High-level supply gas}
  - {section: "2.3", title: Mid-level supply gas}
  - {section: "3.1", title: Laboratory evaluation, note: "Only for reactive compounds, which no analyzer here measures."}
  - {section: "3.2", title: Field evaluation}
  - {section: "3.3", title: Use after the evaluation, note: "The document gives the last evaluation, which every run relies on."}
