method: epa-ps4a
name: EPA Performance Specification 4A
title: Carbon Monoxide Monitoring Systems for Low Emission Standards
edition: as codified about 2023
from: 2019-01-14
text: 40 CFR Part 60, Appendix B, from an unofficial copy of about 2023.
extends: epa-ps4/2019-01-14

rules:
  rata.relative-accuracy:
    section: "13.2"
    checks:
      absolute: {measure: rata.differenceAndConfidence, max: 5 ppm, insteadOf: own}

  rata.drift:
    section: "13.1"

  rata.response-time:
    title: Monitor's response time
    section: 13.3, 8.3
    level: if-recorded
    measure: rata.responseTime
    max: 240 s
    message: The monitor must follow a step change quickly, both up and down.
    remedy: Shorten the monitor's sample path or raise its flow.

sections:
  - {section: 1 to 8.2, title: Scope to reference methods, note: "Follow Performance Specification 2, whose rules apply. The monitor's two ranges are not checked."}
  - {section: "8.3", title: Response time test}
  - {section: "8.4", title: Interference check, note: It has no limit.}
  - {section: "13.1", title: Calibration drift}
  - {section: "13.2", title: Relative accuracy}
  - {section: "13.3", title: Response time}
  - {section: "16", title: Alternative procedure, note: The cylinder gas audit is not covered.}
