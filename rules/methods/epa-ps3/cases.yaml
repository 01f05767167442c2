# Two equal runs have no spread, so their relative accuracy is their difference alone.
regulators: [epa]
example: even-audit
given: {/rata/0/subject: O2, /rata/0/unit: "%"}

cases:
  - name: Relative accuracy is within 20.0 %, or the mean difference within 1.0 % O2
    rule: rata.relative-accuracy
    vary: /rata/0/runs
    gives:
      pass:
        - [{id: "1", reference: 10, monitor: 8}, {id: "2", reference: 10, monitor: 8}]
        - [{id: "1", reference: 3, monitor: 2}, {id: "2", reference: 3, monitor: 2}]
      fail:
        - [{id: "1", reference: 10, monitor: 7.999}, {id: "2", reference: 10, monitor: 7.999}]
        - [{id: "1", reference: 3, monitor: 1.99}, {id: "2", reference: 3, monitor: 1.99}]

  - name: Drift is within 0.5 % O2
    rule: rata.drift
    vary: /rata/0/drift/days/3/low/response
    gives: {pass: [0.5], fail: [0.51]}
