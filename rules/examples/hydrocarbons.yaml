# Synthetic. A flame ionization analyzer with a span value of 200 ppm.
date: 2026-03-10
partial: true
sampleSystem:
  leakCheck: {passed: true}
analyzers:
  - gas: THC
    unit: ppm
    range: 200
    basis: dry
    calibratedAs: propane
    responseTime: 30 s
    interference: 0
    calibrations:
      - time: 2026-03-10T07:30:00
        zero: {certified: 0, response: 0}
        low: {certified: 60, response: 60}
        mid: {certified: 100, response: 100}
        high: {certified: 170, response: 170}
    biasChecks:
      - {time: 2026-03-10T07:50:00, level: mid, zero: 0, upscale: 100}
      - {time: 2026-03-10T09:10:00, level: mid, zero: 2, upscale: 98}
runs:
  - id: "1"
    start: 2026-03-10T08:00:00
    end: 2026-03-10T09:00:00
    instrumental:
      points: 12
      readings:
        THC: {average: 80}
