# Two equal runs have no spread, so their relative accuracy is their difference alone.
regulators: [epa]
example: even-audit
given: {/rata/0/subject: CO}

cases:
  - name: Relative accuracy is within 10 % of the reference
    rule: rata.relative-accuracy
    vary: /rata/0/runs
    gives:
      pass:
        - [{id: "1", reference: 40, monitor: 36}, {id: "2", reference: 40, monitor: 36}]
      fail:
        - [{id: "1", reference: 40, monitor: 35.99}, {id: "2", reference: 40, monitor: 35.99}]

  - name: Or within 5 % of the standard
    set: {/rata/0/standard: 500}
    rule: rata.relative-accuracy
    vary: /rata/0/runs
    gives:
      pass:
        - [{id: "1", reference: 40, monitor: 15}, {id: "2", reference: 40, monitor: 15}]
      fail:
        - [{id: "1", reference: 40, monitor: 14.99}, {id: "2", reference: 40, monitor: 14.99}]

  - name: Drift is within 5 % of the span on six days of seven
    set: {/rata/0/drift/days/0/high/response: 70}
    rule: rata.drift
    vary: /rata/0/drift/days/3/low/response
    gives: {pass: [5], fail: [5.01]}
