regulators: [epa]
example: hydrocarbons

cases:
  - name: The average is not corrected for bias
    verdict: valid
    results: [{name: concentration, run: "1", subject: THC, value: 80.000}]

  - name: "CARB corrects the same readings, and passes over the low gas: (80 - 1) x 100 / (99 - 1)"
    regulators: [carb]
    verdict: valid
    results: [{name: concentration, run: "1", subject: THC, value: 80.612245}]

  - name: The line is at 110 C or 220 F
    set: {/analyzers/0/detectorTemperature: 150 C}
    rule: analyzer.heating
    vary: /analyzers/0/lineTemperature
    gives: {pass: [110 C, 220 F], fail: [109.9 C, 219.9 F], unchecked: [null]}

  - name: The detector is above 120 C or 250 F
    set: {/analyzers/0/lineTemperature: 150 C}
    rule: analyzer.heating
    vary: /analyzers/0/detectorTemperature
    gives: {pass: [120.1 C, 250.1 F], fail: [120 C, 250 F]}

  - name: The basis should be stated
    rule: analyzer.basis
    vary: /analyzers/0/basis
    gives: {pass: [dry, wet], warn: [null]}

  - name: Every check has its time
    rule: analyzer.check-times
    vary: /analyzers/0/biasChecks/0/time
    gives: {pass: [2026-03-10T07:50:00], missing: [null]}

  - name: The zero gas is under 0.1 % of the span value
    rule: analyzer.gas-level
    vary: /analyzers/0/calibrations/0/zero/certified
    gives: {pass: [0.19], fail: [0.2]}

  - name: On a low span the zero gas is under 0.1 ppm
    set:
      /analyzers/0/range: 20
      /analyzers/0/calibrations/0/low/certified: 6
      /analyzers/0/calibrations/0/mid/certified: 10
      /analyzers/0/calibrations/0/high/certified: 17
    rule: analyzer.gas-level
    vary: /analyzers/0/calibrations/0/zero/certified
    gives: {pass: [0.09], fail: [0.1]}

  - name: The low gas is 25 to 35 %
    rule: analyzer.gas-level
    vary: /analyzers/0/calibrations/0/low/certified
    gives: {pass: [50, 70], fail: [49.9, 70.1], missing: [null]}

  - name: The mid gas is 45 to 55 %
    rule: analyzer.gas-level
    vary: /analyzers/0/calibrations/0/mid/certified
    gives: {pass: [90, 110], fail: [89.9, 110.1]}

  - name: The high gas is 80 to 90 %
    rule: analyzer.gas-level
    vary: /analyzers/0/calibrations/0/high/certified
    gives: {pass: [160, 180], fail: [159.9, 180.1]}

  - name: Gases are Protocol gases
    rule: analyzer.gas-certification
    vary: /analyzers/0/calibrations/0/low/certification
    gives: {pass: [epa-protocol], fail: [dilution-system], unchecked: [null]}

  - name: A gas is good through its expiry day
    rule: analyzer.gas-expiry
    vary: /analyzers/0/calibrations/0/low/expires
    gives: {pass: [2026-03-10], fail: [2026-03-09], unchecked: [null]}

  - name: Calibration error is under 5 % of the gas
    rule: analyzer.calibration-error
    vary: /analyzers/0/calibrations/0/low/response
    gives: {pass: [62.99, 57.01], fail: [63, 57], missing: [null]}

  - name: The prediction follows the zero and high responses, not the certified values
    set:
      /analyzers/0/calibrations/0/high/response: 178
      /analyzers/0/calibrations/0/mid/response: 104.7
    rule: analyzer.calibration-error
    vary: /analyzers/0/calibrations/0/low/response
    gives: {pass: [59.83], fail: [59.82]}

  - name: A straight line does not excuse a high gas that reads 5 % off
    set:
      /analyzers/0/calibrations/0/low/response: 61.5
      /analyzers/0/calibrations/0/mid/response: 102.5
    rule: analyzer.calibration-error
    vary: /analyzers/0/calibrations/0/high/response
    gives: {pass: [178.49], fail: [178.5]}

  - name: The line is held to 5 % of the gas by itself
    set: {/analyzers/0/calibrations/0/high/response: 173.4}
    rule: analyzer.calibration-error
    vary: /analyzers/0/calibrations/0/mid/response
    gives: {pass: [97.01], fail: [97]}

  - name: The calibration is within two hours of the test
    rule: analyzer.check-age
    vary: /analyzers/0/calibrations/0/time
    gives: {pass: [2026-03-10T06:00:00], fail: [2026-03-10T05:59:00], missing: [null]}

  - name: Drift is under 3 % of the span value
    rule: analyzer.drift
    vary: /analyzers/0/biasChecks/1/upscale
    gives: {pass: [94.01], fail: [94], missing: [null]}

  - name: An hourly check inside the run counts
    set: {/analyzers/0/biasChecks/-: {time: 2026-03-10T08:30:00, level: mid, zero: 6, upscale: 100}}
    rule: analyzer.drift
    status: fail

  - name: Drift is checked with the mid gas
    rule: analyzer.bias-gas
    vary: /analyzers/0/biasChecks/1/level
    gives: {pass: [mid], fail: [high], missing: [null]}

  - name: Drift is checked every hour
    rule: analyzer.bias-interval
    vary: /runs/0/end
    gives: {pass: [2026-03-10T09:00:00], fail: [2026-03-10T09:01:00], missing: [null]}

  - name: No adjustment comes before the drift check
    rule: analyzer.adjustment
    vary: /analyzers/0/adjustments
    gives:
      fail: [[{time: 2026-03-10T09:05:00}], [{time: 2026-03-10T07:40:00, of: sampling-system}]]
      not-applicable: [[{time: 2026-03-10T07:20:00, of: sampling-system}]]

  - name: A series covers its run and stays on scale
    rule: analyzer.readings
    vary: /runs/0/instrumental/readings/THC
    gives:
      pass: [{interval: 20 min, values: [79, 80, 200]}, {interval: 20 min, values: [79, 80, 81, 80]}]
      warn: [{interval: 20 min, values: [79, 80, 200.1]}, {interval: 20 min, values: [79, 80, 81, 80, 80]}]
      fail: [{interval: 19.9 min, values: [79, 80, 81]}]
      missing: [null]

  - name: There is a value in every minute
    rule: analyzer.data-rate
    vary: /runs/0/instrumental/readings/THC
    gives:
      pass: [{interval: 1 min, values: [79, 81]}]
      fail: [{interval: 61 s, values: [79, 81]}]
      unchecked: [{average: 80}]

  - name: The average is within the span value
    rule: analyzer.scale
    vary: /runs/0/instrumental/readings/THC/average
    gives: {pass: [-6, 200], fail: [-6.1, 200.1], missing: [null]}

  - name: A wet run stands without its moisture, but has no dry figure
    set: {/analyzers/0/basis: wet}
    rule: analyzer.moisture
    status: unchecked
    verdict: valid
    results:
      - {name: wet-concentration, run: "1", subject: THC, value: 80.000}
      - {name: concentration, run: "1", subject: THC}

  - name: A wet reading is dried with the run's moisture
    example: full
    set:
      /analyzers/1/gas: THC
      /analyzers/1/basis: wet
      /runs/0/instrumental/readings/THC: {average: 20}
    rule: analyzer.moisture
    subject: THC
    status: pass
    results: [{name: concentration, run: "1", subject: THC, value: 23.86}]

  - name: A run lasts as long as its regulation says
    rule: analyzer.run-length
    vary: /runs/0/instrumental/requiredLength
    gives: {pass: [1 h], fail: [61 min], unchecked: [null]}

  - name: A run that opens on a failed drift check fails, though the check after it passes
    rule: analyzer.drift
    vary: /analyzers/0/biasChecks/0/upscale
    gives: {pass: [94.01], fail: [94]}

  - name: No check is needed between the calibration and the run
    remove: [/analyzers/0/biasChecks/0]
    verdict: valid

  - name: The drift check is within two hours of the end
    rule: analyzer.post-check-age
    vary: /analyzers/0/biasChecks/1/time
    gives: {pass: [2026-03-10T11:00:00], warn: [2026-03-10T11:01:00], unchecked: [null]}

  - name: An adjustment inside a run is in order between a drift check and a calibration
    set:
      /analyzers/0/adjustments: [{time: 2026-03-10T08:25:00, of: sampling-system}]
      /analyzers/0/calibrations/1: {time: 2026-03-10T08:30:00}
      /analyzers/0/biasChecks/2: {time: 2026-03-10T08:20:00, level: mid, zero: 0, upscale: 100}
      /analyzers/0/biasChecks/3: {time: 2026-03-10T08:40:00, level: mid, zero: 0, upscale: 100}
    rule: analyzer.adjustment
    status: pass

  - name: A reading with no analyzer has no basis to check
    remove: [/analyzers]
    rule: analyzer.basis
    status: unchecked

untestable:
  epa-25a analyzer.adjustment absent: With no adjustment recorded the rule does not apply.
