format: 1
id: "boiler-2"
regulator: "carb"
date: "2026-03-10"
notes: "Synthetic example."
source:
  facility: "Example Steam Plant"
  unit: "Boiler 2"
  fuel: "natural-gas"
  stack:
    shape: "circular"
    diameter: "48 in"
sampleSystem:
  leakCheck:
    passed: true
analyzers:
  - gas: "NOx"
    unit: "ppm"
    range: 100
    responseTime: "45 s"
    converterEfficiency: "96.5 %"
    interference: 0.4
    calibrations:
      - time: "2026-03-10T07:30:00"
        zero:
          certified: 0
          response: 0.1
        mid:
          certified: 50.2
          response: 50.5
          cylinder: "NOx-M"
          certification: "epa-protocol"
          expires: "2028-06-30"
        high:
          certified: 90.0
          response: 89.8
          cylinder: "NOx-H"
          certification: "epa-protocol"
          expires: "2028-06-30"
    biasChecks:
      - time: "2026-03-10T07:50:00"
        level: "mid"
        zero: 0.2
        upscale: 49.8
      - time: "2026-03-10T09:10:00"
        level: "mid"
        zero: 0.3
        upscale: 49.5
      - time: "2026-03-10T10:30:00"
        level: "mid"
        zero: 0.4
        upscale: 49.1
      - time: "2026-03-10T11:50:00"
        level: "mid"
        zero: 0.4
        upscale: 48.9
  - gas: "CO"
    unit: "ppm"
    range: 50
    responseTime: "45 s"
    interference: 0.3
    calibrations:
      - time: "2026-03-10T07:30:00"
        zero:
          certified: 0
          response: 0.0
        mid:
          certified: 24.8
          response: 24.9
          cylinder: "CO-M"
          certification: "epa-protocol"
          expires: "2028-06-30"
        high:
          certified: 45.1
          response: 45.0
          cylinder: "CO-H"
          certification: "epa-protocol"
          expires: "2028-06-30"
    biasChecks:
      - time: "2026-03-10T07:50:00"
        level: "mid"
        zero: 0.1
        upscale: 24.7
      - time: "2026-03-10T09:10:00"
        level: "mid"
        zero: 0.1
        upscale: 24.6
      - time: "2026-03-10T10:30:00"
        level: "mid"
        zero: 0.2
        upscale: 24.6
      - time: "2026-03-10T11:50:00"
        level: "mid"
        zero: 0.2
        upscale: 24.5
  - gas: "O2"
    unit: "%"
    range: 10
    responseTime: "45 s"
    interference: 0.02
    calibrations:
      - time: "2026-03-10T07:30:00"
        zero:
          certified: 0
          response: 0.01
        mid:
          certified: 4.98
          response: 5.0
          cylinder: "O2-M"
          certification: "epa-protocol"
          expires: "2028-06-30"
        high:
          certified: 9.02
          response: 9.03
          cylinder: "O2-H"
          certification: "epa-protocol"
          expires: "2028-06-30"
    biasChecks:
      - time: "2026-03-10T07:50:00"
        level: "mid"
        zero: 0.03
        upscale: 4.97
      - time: "2026-03-10T09:10:00"
        level: "mid"
        zero: 0.04
        upscale: 4.96
      - time: "2026-03-10T10:30:00"
        level: "mid"
        zero: 0.04
        upscale: 4.95
      - time: "2026-03-10T11:50:00"
        level: "mid"
        zero: 0.05
        upscale: 4.95
  - gas: "CO2"
    unit: "%"
    range: 20
    responseTime: "45 s"
    interference: 0.05
    calibrations:
      - time: "2026-03-10T07:30:00"
        zero:
          certified: 0
          response: 0.02
        mid:
          certified: 9.95
          response: 10.0
          cylinder: "CO2-M"
          certification: "epa-protocol"
          expires: "2028-06-30"
        high:
          certified: 18.1
          response: 18.05
          cylinder: "CO2-H"
          certification: "epa-protocol"
          expires: "2028-06-30"
    biasChecks:
      - time: "2026-03-10T07:50:00"
        level: "mid"
        zero: 0.05
        upscale: 9.92
      - time: "2026-03-10T09:10:00"
        level: "mid"
        zero: 0.06
        upscale: 9.9
      - time: "2026-03-10T10:30:00"
        level: "mid"
        zero: 0.06
        upscale: 9.88
      - time: "2026-03-10T11:50:00"
        level: "mid"
        zero: 0.07
        upscale: 9.87
runs:
  - id: "1"
    start: "2026-03-10T08:00:00"
    end: "2026-03-10T09:00:00"
    flow: "12150 dscfm"
    instrumental:
      points: 12
  - id: "2"
    start: "2026-03-10T09:20:00"
    end: "2026-03-10T10:20:00"
    flow: "12080 dscfm"
    instrumental:
      points: 12
  - id: "3"
    start: "2026-03-10T10:40:00"
    end: "2026-03-10T11:40:00"
    flow: "12210 dscfm"
    instrumental:
      points: 12
logs:
  - file: "boiler-2.csv"
