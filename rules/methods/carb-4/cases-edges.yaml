# Values that sit exactly on a boundary of the arithmetic.
regulators: [carb, epa]
example: one-point-train

cases:
  - name: A check at the highest vacuum recorded does not answer for a point that has none
    set:
      /runs/0/moisture/points:
        - {duration: 30 min, meterReading: 18 ft3, vacuum: 4 inHg}
        - {duration: 30 min, meterReading: 36 ft3}
    regulators: [epa]
    rule: moisture.leak-vacuum
    vary: /runs/0/moisture/leakChecks/after/vacuum
    gives: {missing: [4 inHg], fail: [3.9 inHg]}

  - name: A check before a component change answers for the points begun by then
    regulators: [epa]
    set:
      /runs/0/moisture/points:
        - {duration: 20 min, meterReading: 12 ft3, vacuum: 4 inHg}
        - {duration: 20 min, meterReading: 24 ft3, vacuum: 5 inHg}
        - {duration: 20 min, meterReading: 36 ft3, vacuum: 9 inHg}
      /runs/0/moisture/leakChecks/componentChanges: [{leakCheck: {rate: 0 cfm, vacuum: 5 inHg}}]
    rule: moisture.component-change-vacuum
    vary: /runs/0/moisture/leakChecks/componentChanges/0/elapsed
    gives: {pass: [20 min, 40 min], fail: [41 min]}

  - name: Component changes are counted from one
    set:
      /runs/0/moisture/leakChecks/componentChanges: [{elapsed: 20 min, leakCheck: {rate: 0.03 cfm, vacuum: 15 inHg}}]
    rule: moisture.component-change
    status: fail
    says: before component change 1

  - name: A leak on the limit is not corrected for, so a check marked as failed stays failed
    set:
      /runs/0/moisture/leakCorrection: true
      /runs/0/moisture/leakChecks/after: {passed: false, rate: 0.02 cfm, vacuum: 15 inHg}
    rule: moisture.leak-after
    status: fail

  - name: A train that gains no water shows dry gas
    set:
      /runs/0/moisture/condensate/final: 200 g
      /runs/0/moisture/silicaGel/final: 200 g
    results: [{name: moisture-fraction, run: '1', value: 0.0000000}]

  - name: Dry readings do not rest on an approximation
    example: full
    set: {/runs/0/moisture/procedure: approximation}
    rule: moisture.procedure
    run: '1'
    status: warn
