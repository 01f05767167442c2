# Synthetic. One run whose NOx analyzer drifts by 2.8 % of its range.
id: drift-2026-05-31
regulator: carb
date: 2026-05-31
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
      - time: 2026-05-31T07:30:00
        zero: {certified: 0, response: 0}
        mid: {certified: 50, response: 50, certification: epa-protocol}
        high: {certified: 100, response: 100, certification: epa-protocol}
    biasChecks:
      - {time: 2026-05-31T07:50:00, level: mid, zero: 0, upscale: 50}
      - {time: 2026-05-31T09:10:00, level: mid, zero: 0, upscale: 52.8}
runs:
  - id: "1"
    start: 2026-05-31T08:00:00
    end: 2026-05-31T09:00:00
    instrumental:
      points: 12
      readings:
        NOx: {average: 40}
