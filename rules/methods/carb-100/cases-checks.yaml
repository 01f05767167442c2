regulators: [carb]
example: one-analyzer

cases:
  - name: A check with no time leaves the test incomplete, since it may have failed
    regulators: [carb, epa]
    set: {/analyzers/0/biasChecks/-: {level: mid, zero: 0, upscale: 20}}
    rule: analyzer.check-times
    vary: /analyzers/0/biasChecks/2/time
    gives: {pass: [2026-03-10T12:00:00], missing: [null]}

  - name: The zero gas is under 0.25 % of the range
    rule: analyzer.gas-level
    vary: /analyzers/0/calibrations/0/zero/certified
    gives: {pass: [0.24], fail: [0.25]}

  - name: The mid gas should be 40 to 60 % of the range
    rule: analyzer.gas-level
    vary: /analyzers/0/calibrations/0/mid/certified
    gives: {pass: [40, 60], warn: [39.9, 60.1]}

  - name: The high gas should be 80 to 100 % of the range
    rule: analyzer.gas-level
    vary: /analyzers/0/calibrations/0/high/certified
    gives: {pass: [80, 100], warn: [79.9, 100.1]}

  - name: Gas levels need the range
    remove: [/analyzers/0/range]
    rule: analyzer.gas-level
    status: unchecked
    verdict: incomplete

  - name: A NIST-traceable gas is accurate to 2 % and certified within a year, a blend within six months
    remove: [/analyzers/0/calibrations/0/high/certification]
    rule: analyzer.gas-certification
    vary: /analyzers/0/calibrations/0/mid
    gives:
      pass:
        - {certification: nist-traceable, accuracy: 2 %, certifiedOn: 2025-03-10}
        - {certification: nist-traceable, accuracy: 2 %, certifiedOn: 2025-09-10, blend: true}
        - {certification: epa-protocol, certifiedOn: 2023-01-01}
      fail:
        - {certification: nist-traceable, accuracy: 2.1 %, certifiedOn: 2025-03-10}
        - {certification: nist-traceable, accuracy: 2 %, certifiedOn: 2025-03-09}
        - {certification: nist-traceable, accuracy: 2 %, certifiedOn: 2025-09-09, blend: true}
        - {certification: other}
      unchecked: [{certification: nist-traceable}, {certified: 50}]

  - name: A gas is good through its expiry day
    regulators: [carb, epa]
    rule: analyzer.gas-expiry
    vary: /analyzers/0/calibrations/0/mid/expires
    gives: {pass: [2026-03-10], fail: [2026-03-09], unchecked: [null]}

  - name: A gas that expires between the calibration and a bias check is out of date
    regulators: [carb, epa]
    set:
      /analyzers/0/calibrations/0/time: 2026-03-09T16:00:00
      /analyzers/0/calibrations/0/mid/expires: 2026-03-09
    rule: analyzer.gas-expiry
    status: fail

  - name: Calibration error is within 2 %
    regulators: [carb, epa]
    rule: analyzer.calibration-error
    vary: /analyzers/0/calibrations/0/high/response
    gives: {pass: [102, 98], fail: [102.01, 97.99], missing: [null]}

  - name: A calibration after the pre check leaves the run with no pre check
    regulators: [carb, epa]
    rule: analyzer.bias
    vary: /analyzers/0/calibrations/0/time
    gives: {pass: [2026-03-10T07:50:00], missing: [2026-03-10T07:51:00]}

  - name: A calibration before the post check leaves the run with no post check
    regulators: [carb, epa]
    set:
      /analyzers/0/calibrations/-:
        zero: {certified: 0, response: 0}
        mid: {certified: 50, response: 50}
        high: {certified: 100, response: 100}
    rule: analyzer.bias
    vary: /analyzers/0/calibrations/1/time
    gives: {pass: [2026-03-10T09:11:00], missing: [2026-03-10T09:05:00, 2026-03-10T09:10:00]}

  - name: Bias is within 5 %
    regulators: [carb, epa]
    rule: analyzer.bias
    vary: /analyzers/0/biasChecks/1/upscale
    gives: {pass: [45, 55], fail: [44.99, 55.01], missing: [null]}

  - name: Checks on different upscale gases do not bracket a run
    regulators: [carb, epa]
    set: {/analyzers/0/biasChecks/1: {time: 2026-03-10T09:10:00, level: high, zero: 0, upscale: 100}}
    rule: analyzer.bias
    status: missing
    says: different upscale gases
    verdict: incomplete
    results: [{name: concentration, run: "1", subject: NOx}]

  - name: A failed check may be repeated before the run
    set: {/analyzers/0/biasChecks/-: {time: 2026-03-10T07:40:00, level: mid, zero: 0, upscale: 30}}
    verdict: valid

  - name: Drift is within 3 % of the range
    rule: analyzer.drift
    vary: /analyzers/0/biasChecks/1/zero
    gives: {pass: [3, -3], fail: [3.01, -3.01], missing: [null]}

  - name: Drift adds up from the first run's check
    example: boiler
    set:
      /analyzers/0/biasChecks/2/upscale: 47.5
      /analyzers/0/biasChecks/3/upscale: 46.4
    rule: analyzer.drift
    run: "3"
    status: fail
    says: since the check before run 1) is 3.4 % of range

  - name: The upscale gas is the one nearer the average
    regulators: [carb, epa]
    rule: analyzer.bias-gas
    vary: /runs/0/instrumental/readings/NOx/average
    gives: {pass: [75], warn: [75.1], unchecked: [null]}

  - name: The pre check is within two hours of the start
    regulators: [carb, epa]
    set: {/analyzers/0/calibrations/0/time: 2026-03-10T05:00:00}
    rule: analyzer.check-age
    vary: /analyzers/0/biasChecks/0/time
    gives: {pass: [2026-03-10T06:00:00], warn: [2026-03-10T05:59:00], unchecked: [null]}

  - name: The calibration is from the run's day
    regulators: [carb, epa]
    rule: analyzer.check-age
    vary: /analyzers/0/calibrations/0/time
    gives: {pass: [2026-03-10T00:00:00], warn: [2026-03-09T23:59:00]}

  - name: No stretch of a run is longer than two hours
    set: {/analyzers/0/biasChecks/1/time: 2026-03-10T12:00:00}
    rule: analyzer.bias-interval
    vary: /runs/0/end
    gives: {pass: [2026-03-10T10:00:00], fail: [2026-03-10T10:01:00], missing: [null]}

  - name: A check inside a long run splits it
    set:
      /runs/0/end: 2026-03-10T11:30:00
      /analyzers/0/biasChecks/1/time: 2026-03-10T12:00:00
      /analyzers/0/biasChecks/-: {level: mid, zero: 0, upscale: 50}
    rule: analyzer.bias-interval
    vary: /analyzers/0/biasChecks/2/time
    gives: {pass: [2026-03-10T09:30:00], fail: [2026-03-10T09:29:00]}

  - name: Adjustments around the run
    regulators: [carb, epa]
    rule: analyzer.adjustment
    vary: /analyzers/0/adjustments
    gives:
      pass: [[{time: 2026-03-10T07:40:00, of: sampling-system}]]
      fail:
        - [{time: 2026-03-10T07:40:00, of: analyzer}]
        - [{time: 2026-03-10T07:55:00, of: sampling-system}]
        - [{time: 2026-03-10T09:05:00, of: sampling-system}]
      not-applicable: [null, [{time: 2026-03-10T07:20:00}], [{time: 2026-03-10T09:20:00}]]

  - name: Inside a run, bias checks bracket an adjustment, and the analyzer's needs a calibration too
    set:
      /analyzers/0/biasChecks/2: {time: 2026-03-10T08:20:00, level: mid, zero: 0, upscale: 50}
      /analyzers/0/biasChecks/3: {time: 2026-03-10T08:40:00, level: mid, zero: 0, upscale: 50}
    rule: analyzer.adjustment
    vary: /analyzers/0/adjustments
    gives:
      pass: [[{time: 2026-03-10T08:25:00, of: sampling-system}]]
      fail:
        - [{time: 2026-03-10T08:10:00, of: sampling-system}]
        - [{time: 2026-03-10T08:45:00, of: sampling-system}]
        - [{time: 2026-03-10T08:25:00, of: analyzer}]

  - name: Drift before an adjustment inside the run still counts
    set:
      /analyzers/0/adjustments: [{time: 2026-03-10T08:25:00}]
      /analyzers/0/calibrations/1:
        time: 2026-03-10T08:30:00
        zero: {certified: 0, response: 0}
        mid: {certified: 50, response: 50}
        high: {certified: 100, response: 100}
      /analyzers/0/biasChecks/2: {time: 2026-03-10T08:20:00, level: mid, zero: 0, upscale: 46}
      /analyzers/0/biasChecks/3: {time: 2026-03-10T08:40:00, level: mid, zero: 0, upscale: 50}
    rule: analyzer.adjustment
    status: pass
    verdict: invalid

  - name: Two different checks of one gas cannot share a time, or the failing one could go unjudged
    set: {/analyzers/0/biasChecks/-: {time: 2026-03-10T09:10:00, level: mid, zero: 0, upscale: 30}}
    refused: /analyzers/0/biasChecks/2/time

  - name: A check that is written twice is harmless
    set: {/analyzers/0/biasChecks/-: {time: 2026-03-10T09:10:00, level: mid, zero: 0, upscale: 50}}
    verdict: valid

  - name: Only hydrocarbon analyzers have a fourth gas
    set: {/analyzers/0/calibrations/0/low: {certified: 10, response: 10}}
    refused: /analyzers/0/calibrations/0/low

  - name: The post check is within two hours of the end
    regulators: [carb, epa]
    rule: analyzer.post-check-age
    vary: /analyzers/0/biasChecks/1/time
    gives: {pass: [2026-03-10T11:00:00], warn: [2026-03-10T11:01:00], unchecked: [null]}

  - name: A void run before the converter test does not count against the others
    set:
      /analyzers/0/converter/testedAt: 2026-03-10T07:00:00
      /runs/-: {id: "0", start: 2026-03-10T06:00:00, end: 2026-03-10T06:30:00, void: The converter failed, instrumental: {points: 12}}
    rule: analyzer.converter-timing
    status: pass
    verdict: valid

  - name: A gas that expired before only a void run was in date for the others
    regulators: [carb, epa]
    set:
      /analyzers/0/calibrations/0/mid/expires: 2026-03-10
      /analyzers/0/biasChecks/-: {time: 2026-03-11T07:50:00, level: mid, zero: 0, upscale: 50}
      /runs/-: {id: "2", start: 2026-03-11T08:00:00, end: 2026-03-11T09:00:00, void: The gas had expired, instrumental: {points: 12}}
    verdict: valid

  - name: "Values timed after the run's end are left out: (39 + 40 + 41) / 3"
    regulators: [carb, epa]
    set:
      /runs/0/instrumental/readings/NOx: {interval: 30 min, values: [39, 40, 41, 5, 5]}
    rule: analyzer.readings
    status: warn
    results: [{name: concentration, run: "1", subject: NOx, value: 40.000}]

untestable:
  carb-100 analyzer.adjustment absent: With no adjustment recorded the rule does not apply.
