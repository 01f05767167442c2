# Synthetic. One perfect analyzer whose range and span are both 100, so that a ppm is a percent.
date: 2026-03-10
partial: true
source:
  stack: {shape: circular, diameter: 48 in}
sampleSystem:
  leakCheck: {passed: true}
analyzers:
  - gas: NOx
    unit: ppm
    range: 100
    responseTime: 60 s
    converterEfficiency: 98 %
    interference: 0
    calibrations:
      - time: 2026-03-10T07:30:00
        zero: {certified: 0, response: 0}
        mid: {certified: 50, response: 50, certification: epa-protocol}
        high: {certified: 100, response: 100, certification: epa-protocol}
    biasChecks:
      - {time: 2026-03-10T07:50:00, level: mid, zero: 0, upscale: 50}
      - {time: 2026-03-10T09:10:00, level: mid, zero: 0, upscale: 50}
runs:
  - id: "1"
    start: 2026-03-10T08:00:00
    end: 2026-03-10T09:00:00
    instrumental:
      points: 12
      readings:
        NOx: {average: 40}
