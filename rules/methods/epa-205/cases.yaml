regulators: [epa, carb]
example: one-analyzer
given:
  /analyzers/0/calibrations/0/mid/certification: dilution-system
  /sampleSystem/dilution:
    calibratedOn: 2026-01-05
    flowStandardUncertainty: 0.2 %
    devices:
      - dilutions:
          - {predicted: 50 ppm, responses: [50 ppm, 50 ppm, 50 ppm]}
          - {predicted: 100 ppm, responses: [100 ppm, 100 ppm, 100 ppm]}
    midLevel: {certified: 50 ppm, certification: epa-protocol, responses: [50 ppm, 50 ppm, 50 ppm]}

cases:
  - name: An evaluated system may make the gases
    verdict: valid

  - name: A diluted gas with no evaluation leaves the test incomplete
    remove: [/sampleSystem/dilution]
    verdict: incomplete

  - name: The calibration is from this year or last
    rule: dilution.calibration
    vary: /sampleSystem/dilution/calibratedOn
    gives: {pass: [2025-01-01, 2026-03-10], fail: [2024-12-31], missing: [null, 2026-03-11]}

  - name: The flow standard is good to 0.25 %
    rule: dilution.calibration
    vary: /sampleSystem/dilution/flowStandardUncertainty
    gives: {pass: [0.25 %], fail: [0.26 %]}

  - name: The supply gas should be a Protocol gas
    rule: dilution.supply-gas
    vary: /sampleSystem/dilution/supplyCertification
    gives: {pass: [epa-protocol], warn: [other], unchecked: [null]}

  - name: A device needs two dilutions unless it makes only one
    rule: dilution.levels
    status: pass
    vary: /sampleSystem/dilution/devices/0
    gives:
      pass: [{singleRatio: true, dilutions: [{predicted: 50 ppm}]}]
      missing: [{dilutions: [{predicted: 50 ppm}]}, {singleRatio: true}, null]

  - name: Each of three injections is within 2 % of their mean
    rule: dilution.precision
    vary: /sampleSystem/dilution/devices/0/dilutions/0/responses
    gives:
      pass: [[49 ppm, 50 ppm, 51 ppm]]
      fail: [[48.99 ppm, 50 ppm, 51.01 ppm]]
      missing: [[50 ppm, 50 ppm]]

  - name: The mean is within 2 % of the prediction
    rule: dilution.accuracy
    vary: /sampleSystem/dilution/devices/0/dilutions/0/responses
    gives: {pass: [[51 ppm, 51 ppm, 51 ppm]], fail: [[51 ppm, 51 ppm, 51.01 ppm]], missing: [null]}

  - name: Three injections of the mid-level gas read within 2 %
    rule: dilution.mid-level
    vary: /sampleSystem/dilution/midLevel/responses
    gives:
      pass: [[49 ppm, 49 ppm, 49 ppm]]
      fail: [[49 ppm, 49 ppm, 48.99 ppm]]
      missing: [[50 ppm, 50 ppm]]

  - name: The mid-level gas is within 10 % of a dilution
    set: {/sampleSystem/dilution/midLevel/responses: [55 ppm, 55 ppm, 55 ppm]}
    rule: dilution.mid-level
    vary: /sampleSystem/dilution/midLevel/certified
    gives: {pass: [55 ppm], fail: [55.1 ppm]}
