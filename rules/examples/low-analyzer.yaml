# Synthetic. An analyzer with a span of 4 ppm, where the absolute alternatives are the wider limits.
date: 2026-03-10
partial: true
source:
  stack: {shape: circular, diameter: 48 in}
analyzers:
  - gas: NOx
    unit: ppm
    range: 5
    responseTime: 60 s
    converterEfficiency: 98 %
    interference: 0
    calibrations:
      - time: 2026-03-10T07:30:00
        zero: {certified: 0, response: 0}
        mid: {certified: 2, response: 2}
        high: {certified: 4, response: 4}
    biasChecks:
      - {time: 2026-03-10T07:50:00, level: mid, zero: 0, upscale: 2}
      - {time: 2026-03-10T09:10:00, level: mid, zero: 0, upscale: 2}
runs:
  - id: "1"
    start: 2026-03-10T08:00:00
    end: 2026-03-10T09:00:00
    instrumental:
      points: 12
      readings:
        NOx: {average: 2}
