regulators: [epa]
example: low-analyzer
given:
  /analyzers/0/gas: O2
  /analyzers/0/unit: "%"
  /runs/0/instrumental/readings: {O2: {average: 2}}

cases:
  - name: A calibration error of 0.5 % O2 will do
    rule: analyzer.calibration-error
    vary: /analyzers/0/calibrations/0/high/response
    gives: {pass: [4.5], fail: [4.51]}

  - name: A bias of 0.5 % O2 will do
    rule: analyzer.bias
    vary: /analyzers/0/biasChecks/1/upscale
    gives: {pass: [1.5], fail: [1.49]}

  - name: A drift of 0.5 % O2 will do
    rule: analyzer.drift
    vary: /analyzers/0/biasChecks/1/zero
    gives: {pass: [0.5], warn: [0.51]}

  - name: One point needs 0.3 % O2
    set: {/runs/0/instrumental/points: 1}
    rule: analyzer.stratification
    vary: /analyzers/0/stratification
    gives: {pass: [[1.7, 2, 2.3]], fail: [[1.69, 2, 2.31]]}

  - name: Three points need 0.5 % O2
    set: {/runs/0/instrumental/points: 3}
    rule: analyzer.stratification
    vary: /analyzers/0/stratification
    gives: {pass: [[1.5, 2, 2.5]], fail: [[1.49, 2, 2.51]]}

  - name: Scrubbed air may be the high gas
    set: {/analyzers/0/calibrations/0/high/certification: scrubbed-air}
    rule: analyzer.gas-certification
    status: pass

  - name: Scrubbed air may not be the mid gas
    set: {/analyzers/0/calibrations/0/mid/certification: scrubbed-air}
    rule: analyzer.gas-certification
    status: fail
