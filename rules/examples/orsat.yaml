# Synthetic. One run with a single-point bag for molecular weight.
date: 2026-03-10
partial: true
source:
  fuel: bituminous
  stack: {shape: circular, diameter: 48 in}
runs:
  - id: "1"
    start: 2026-03-10T08:00:00
    end: 2026-03-10T09:00:00
    gasAnalysis:
      purpose: molecular-weight
      sampling: single-point
      analyzer: orsat
      volume: 36 L
      analyzedAt: 2026-03-10T10:00:00
      bagLeakCheck: {pressure: 3 inH2O, duration: 10 min, displacement: 0 inH2O}
      trainLeakCheck: {vacuum: 12 inHg, duration: 1 min, drop: 0 inHg}
      orsatLeakChecks:
        before: {duration: 4 min, meniscusChange: 0.1 mL, pipettesHeld: true}
        after: {passed: true}
      analyses:
        - {co2: 13, o2: 6, co: 0}
        - {co2: 13, o2: 6, co: 0}
        - {co2: 13, o2: 6, co: 0}
