# Requirements that CARB Method 100 shares are tried beside that method, under both regulators.
regulators: [epa]
example: one-analyzer

cases:
  - name: Each hole of a probe draws within 10 % of the mean
    rule: system.probe
    vary: /sampleSystem/probe/holeFlowDeviation
    gives: {pass: [10 %], fail: [10.1 %], unchecked: [null]}

  - name: With no dew point the heaters are unchecked
    rule: system.heater
    status: unchecked

  - name: The converter may pass the bag test instead
    remove: [/analyzers/0/converterEfficiency]
    rule: analyzer.converter
    vary: /analyzers/0/converter/drop
    gives: {pass: [2.0 %], fail: [2.1 %]}

  - name: Little NO2 does not excuse the converter
    set: {/analyzers/0/converter/no2Share: 1 %}
    remove: [/analyzers/0/converterEfficiency]
    rule: analyzer.converter
    status: missing

  - name: Interference is within 2.50 % of the span
    rule: analyzer.interference
    vary: /analyzers/0/interference
    gives: {pass: [2.5], fail: [2.51], missing: [null]}

  - name: Under a span of 5 ppm, interference of 0.2 ppm will do
    example: low-analyzer
    rule: analyzer.interference
    vary: /analyzers/0/interference
    gives: {pass: [0.2], fail: [0.21]}

  - name: For a span of 5 to 10 ppm, interference of 0.5 ppm will do
    example: low-analyzer
    set: {/analyzers/0/interference: 0.5}
    rule: analyzer.interference
    vary: /analyzers/0/calibrations/0/high/certified
    gives: {pass: [5, 10], fail: [4.9, 10.1]}

  - name: For a span of 5 ppm, interference of 0.51 ppm will not
    example: low-analyzer
    set: {/analyzers/0/interference: 0.51, /analyzers/0/calibrations/0/high/certified: 5}
    rule: analyzer.interference
    status: fail

  - name: The low gas is under 20 % of the span
    rule: analyzer.gas-level
    vary: /analyzers/0/calibrations/0/zero/certified
    gives: {pass: [19.9], fail: [20], missing: [null]}

  - name: The mid gas is 40 to 60 % of the span
    rule: analyzer.gas-level
    vary: /analyzers/0/calibrations/0/mid/certified
    gives: {pass: [40, 60], fail: [39.9, 60.1]}

  - name: Gases are Protocol gases
    remove: [/analyzers/0/calibrations/0/high/certification]
    rule: analyzer.gas-certification
    vary: /analyzers/0/calibrations/0/mid
    gives:
      pass: [{certification: epa-protocol, accuracy: 2.0 %}]
      fail: [{certification: epa-protocol, accuracy: 2.1 %}, {certification: nist-traceable}, {certification: scrubbed-air}]
      unchecked: [{certified: 50}]

  - name: A calibration error of 0.5 ppm will do
    example: low-analyzer
    rule: analyzer.calibration-error
    vary: /analyzers/0/calibrations/0/high/response
    gives: {pass: [4.5], fail: [4.51]}

  - name: A bias of 0.5 ppm will do
    example: low-analyzer
    rule: analyzer.bias
    vary: /analyzers/0/biasChecks/1/upscale
    gives: {pass: [1.5], fail: [1.49]}

  - name: Drift over 3.0 % of the span is a warning
    rule: analyzer.drift
    vary: /analyzers/0/biasChecks/1/upscale
    gives: {pass: [47], warn: [46.99], missing: [null]}

  - name: A drift of 0.5 ppm will do
    example: low-analyzer
    rule: analyzer.drift
    vary: /analyzers/0/biasChecks/1/zero
    gives: {pass: [0.5], warn: [0.51]}

  - name: Drift in the first run voids every later run until a calibration
    example: boiler
    set:
      /analyzers/0/biasChecks/1/upscale: 46.9
      /analyzers/0/biasChecks/2/upscale: 46.9
      /analyzers/0/biasChecks/3/upscale: 46.9
    runs: {"1": valid, "2": invalid, "3": invalid}

  - name: A failed first bias check needs a new calibration, not only a repeat
    set: {/analyzers/0/biasChecks/-: {time: 2026-03-10T07:35:00, level: mid, zero: 0, upscale: 30}}
    rule: analyzer.recalibration
    vary: /analyzers/0/calibrations/-
    gives:
      fail: [null]
      pass:
        - time: 2026-03-10T07:45:00
          zero: {certified: 0, response: 0}
          mid: {certified: 50, response: 50}
          high: {certified: 100, response: 100}

  - name: With no failed check no new calibration is due
    rule: analyzer.recalibration
    status: not-applicable

  - name: An adjustment inside a run, with no checks around it, leaves the run incomplete
    set: {/analyzers/0/adjustments: [{time: 2026-03-10T08:30:00}]}
    rule: analyzer.adjustment
    status: missing
    verdict: incomplete

  - name: There is a valid value in every minute
    set: {/runs/0/end: 2026-03-10T08:02:00}
    rule: analyzer.data-rate
    vary: /runs/0/instrumental/readings/NOx
    gives:
      pass: [{interval: 1 min, values: [39, 41]}, {interval: 30 s, values: [39, null, 41, 40]}]
      fail: [{interval: 61 s, values: [39, 41]}, {interval: 30 s, values: [39, null, null, 40]}]
      unchecked: [{average: 40}]

  - name: The average is within the span, and should be a fifth of it or more
    rule: analyzer.scale
    vary: /runs/0/instrumental/readings/NOx/average
    gives: {pass: [20, 100], warn: [-5, 19.9], fail: [-5.1, 100.1], missing: [null]}

  - name: On a low span the average may be 0.5 ppm below zero
    example: low-analyzer
    rule: analyzer.scale
    vary: /runs/0/instrumental/readings/NOx/average
    gives: {warn: [-0.5], fail: [-0.51]}

  - name: "Eq. 7E-5a: (40 - 49) x (50 - 10) / (49 - 10.5) + 50"
    set:
      /analyzers/0/calibrations/0/zero: {certified: 10, response: 10}
      /analyzers/0/biasChecks/0/zero: 10
      /analyzers/0/biasChecks/1/zero: 11
      /analyzers/0/biasChecks/1/upscale: 48
    results: [{name: concentration, run: "1", subject: NOx, value: 40.649351}]

  - name: One point needs 5.0 % or 0.5 ppm
    set: {/runs/0/instrumental/points: 1}
    rule: analyzer.stratification
    vary: /analyzers/0/stratification
    gives:
      pass: [[38, 40, 42], [1.5, 2, 2.5]]
      fail: [[37.99, 40, 42.01], [1.49, 2, 2.51]]
      missing: [null, [40, 40]]

  - name: Three points need 10.0 % or 1.0 ppm
    set: {/runs/0/instrumental/points: 3}
    rule: analyzer.stratification
    vary: /analyzers/0/stratification
    gives: {pass: [[36, 40, 44], [1, 2, 3]], fail: [[35.99, 40, 44.01], [0.99, 2, 3.01]]}

  - name: Two points are not three
    set: {/runs/0/instrumental/points: 2, /analyzers/0/stratification: [36, 40, 44]}
    rule: analyzer.stratification
    status: fail

  - name: One analyzer's test is enough, and of several the worst decides
    example: boiler
    set: {/runs/0/instrumental/points: 1, /analyzers/0/stratification: [41, 42, 43]}
    rule: analyzer.stratification
    vary: /analyzers/1/stratification
    gives: {pass: [null], fail: [[15, 18, 21]]}

  - name: A stack under 4 in needs no test
    set: {/runs/0/instrumental/points: 1}
    rule: analyzer.stratification
    vary: /source/stack/diameter
    gives: {not-applicable: [3.9 in], missing: [4 in]}

  - name: Each point should get twice the response time
    rule: analyzer.dwell
    vary: /analyzers/0/responseTime
    gives: {pass: [150 s], warn: [151 s], unchecked: [null]}

  - name: The purge lasts twice the response time
    rule: analyzer.purge
    vary: /runs/0/instrumental/purge
    gives: {pass: [120 s], fail: [119 s], unchecked: [null]}

  - name: An analyzer that answers to no gas is not valid for being within 0.5 ppm
    set:
      /analyzers/0/unit: ppb
      /analyzers/0/biasChecks/0/upscale: 0
      /analyzers/0/biasChecks/1/upscale: 0
    rule: analyzer.bias
    status: missing
    says: the upscale response is not above the zero response
    verdict: incomplete

  - name: A run with no start cannot be placed after a failed check, or before it
    set: {/analyzers/0/biasChecks/-: {time: 2026-03-10T07:35:00, level: mid, zero: 0, upscale: 30}}
    remove: [/runs/0/start]
    rule: analyzer.recalibration
    status: missing
