# Synthetic. Perfect analyzers, so that each concentration is its reading.
date: 2026-03-10
partial: true
source:
  fuel: natural-gas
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
        mid: {certified: 50, response: 50}
        high: {certified: 100, response: 100}
    biasChecks:
      - {time: 2026-03-10T07:50:00, level: mid, zero: 0, upscale: 50}
      - {time: 2026-03-10T09:10:00, level: mid, zero: 0, upscale: 50}
  - gas: CO
    unit: ppm
    range: 100
    responseTime: 60 s
    interference: 0
    calibrations:
      - time: 2026-03-10T07:30:00
        zero: {certified: 0, response: 0}
        mid: {certified: 50, response: 50}
        high: {certified: 100, response: 100}
    biasChecks:
      - {time: 2026-03-10T07:50:00, level: mid, zero: 0, upscale: 50}
      - {time: 2026-03-10T09:10:00, level: mid, zero: 0, upscale: 50}
  - gas: SO2
    unit: ppm
    range: 100
    responseTime: 60 s
    interference: 0
    calibrations:
      - time: 2026-03-10T07:30:00
        zero: {certified: 0, response: 0}
        mid: {certified: 50, response: 50}
        high: {certified: 100, response: 100}
    biasChecks:
      - {time: 2026-03-10T07:50:00, level: mid, zero: 0, upscale: 50}
      - {time: 2026-03-10T09:10:00, level: mid, zero: 0, upscale: 50}
  - gas: O2
    unit: "%"
    range: 21
    responseTime: 60 s
    interference: 0
    calibrations:
      - time: 2026-03-10T07:30:00
        zero: {certified: 0, response: 0}
        mid: {certified: 10, response: 10}
        high: {certified: 21, response: 21}
    biasChecks:
      - {time: 2026-03-10T07:50:00, level: mid, zero: 0, upscale: 10}
      - {time: 2026-03-10T09:10:00, level: mid, zero: 0, upscale: 10}
  - gas: CO2
    unit: "%"
    range: 20
    responseTime: 60 s
    interference: 0
    calibrations:
      - time: 2026-03-10T07:30:00
        zero: {certified: 0, response: 0}
        mid: {certified: 10, response: 10}
        high: {certified: 20, response: 20}
    biasChecks:
      - {time: 2026-03-10T07:50:00, level: mid, zero: 0, upscale: 10}
      - {time: 2026-03-10T09:10:00, level: mid, zero: 0, upscale: 10}
runs:
  - id: "1"
    start: 2026-03-10T08:00:00
    end: 2026-03-10T09:00:00
    flow: 5780 dscfm
    instrumental:
      points: 12
      readings:
        NOx: {average: 43.2}
        CO: {average: 30}
        SO2: {average: 60}
        O2: {average: 4.2}
        CO2: {average: 9.5}
