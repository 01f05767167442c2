# Two equal runs have no spread, so their relative accuracy is their difference alone.
regulators: [epa]
example: even-audit
given: {/rata/0/subject: CO, /rata/0/lowRange: true}

cases:
  - name: Within 5 ppm will do
    rule: rata.relative-accuracy
    vary: /rata/0/runs
    gives:
      pass:
        - [{id: "1", reference: 10, monitor: 5}, {id: "2", reference: 10, monitor: 5}]
      fail:
        - [{id: "1", reference: 10, monitor: 4.99}, {id: "2", reference: 10, monitor: 4.99}]

  - name: The monitor responds within 240 s
    rule: rata.response-time
    vary: /rata/0/responseTime
    gives: {pass: [240 s], fail: [241 s], unchecked: [null]}
