method: epa-ps4
name: EPA Performance Specification 4
title: Carbon Monoxide Continuous Emission Monitoring Systems
edition: as codified about 2023
from: 2019-01-14
text: 40 CFR Part 60, Appendix B, from an unofficial copy of about 2023.
extends: epa-ps2/2019-01-14

constants: {low-emissions: null, low-so2-standard: null, very-low-so2-standard: null}

rules:
  rata.relative-accuracy:
    section: "13.2"
    max: 10 %
    checks:
      standard: {max: 5 %, when: null, unless: null}
      low-so2: null
      very-low-so2: null
    reading: null
    unconfirmed: The limits are confirmed. The statistics are in equations that our copy of the text lacks.

  rata.drift:
    section: "13.1"
    measure: monitorDrift.secondWorstOfSpan
    max: 5 %
    message: The monitor must hold its calibration at both levels on six days of seven.

sections:
  - {section: 1 to 12, title: Scope to calculations, note: "Follow Performance Specification 2, whose rules apply."}
  - {section: "13.1", title: Calibration drift}
  - {section: "13.2", title: Relative accuracy}
