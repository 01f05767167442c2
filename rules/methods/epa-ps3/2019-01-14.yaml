method: epa-ps3
name: EPA Performance Specification 3
title: O2 and CO2 Continuous Emission Monitoring Systems
edition: as codified about 2023
from: 2019-01-14
text: 40 CFR Part 60, Appendix B, from an unofficial copy of about 2023 that lacks the equations.
extends: epa-ps2/2019-01-14

constants: {low-emissions: null, low-so2-standard: null, very-low-so2-standard: null}

rules:
  rata.relative-accuracy:
    section: "13.2"
    max: 20.0 %
    checks:
      standard: null
      low-so2: null
      very-low-so2: null
      absolute: {measure: rata.meanDifference, max: 1.0 %, insteadOf: own}
    reading: null
    unconfirmed: Our copy lacks Eq. 3-2, which we take to be the size of the mean difference.

  rata.drift:
    section: "13.1"
    measure: monitorDrift.worst
    max: 0.5 %

sections:
  - {section: 1 to 12, title: Scope to calculations, note: "Follow Performance Specification 2, whose rules apply."}
  - {section: "13.1", title: Calibration drift}
  - {section: "13.2", title: Relative accuracy}
