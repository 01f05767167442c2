# Two equal runs have no spread, so their relative accuracy is their difference alone.
regulators: [epa]
example: even-audit

cases:
  - name: A twelve-run audit with three discarded, worked out apart from the code
    regulators: [epa, carb]
    example: audit
    verdict: valid
    results:
      - {name: mean-difference, subject: NOx, value: 0.00198889}
      - {name: standard-deviation, subject: NOx, value: 0.00040449}
      - {name: confidence-coefficient, subject: NOx, value: 0.00031092}
      - {name: relative-accuracy, subject: NOx, value: 3.934281}

  - name: Nine runs are used
    rule: rata.run-count
    vary: /rata/0/runs/8/used
    gives: {pass: [true, null], missing: [false]}

  - name: An audit with no runs is incomplete
    remove: [/rata/0/runs]
    rule: rata.relative-accuracy
    status: missing
    verdict: incomplete

  - name: Three runs may be discarded
    example: audit
    rule: rata.discards
    vary: /rata/0/runs/0/used
    gives: {pass: [true], fail: [false]}

  - name: Each run has both values
    rule: rata.values
    vary: /rata/0/runs/0/monitor
    gives: {pass: [36], missing: [null]}

  - name: A void run gives no reference value
    example: grouped-audit
    rule: rata.reference-run
    vary: /runs/0/void
    gives: {pass: [null], fail: [The probe was out of the stack]}

  - name: The monitor's period is the reference run's
    example: grouped-audit
    rule: rata.reference-run
    vary: /rata/0/runs/0/end
    gives: {pass: [2026-04-14T08:21:00], warn: [2026-04-14T08:22:00]}

  - name: A stated reference value is not checked
    rule: rata.reference-run
    status: unchecked
    verdict: valid

  - name: A result that the runs do not give is missing
    example: grouped-audit
    set: {/rata/0/unit: lb/hr}
    rule: rata.values
    status: missing

  - name: A run lasts 21 minutes
    rule: rata.run-length
    vary: /rata/0/runs/0/end
    gives: {pass: [2026-04-14T08:21:00], fail: [2026-04-14T08:20:30], missing: [null]}

  - name: Audit runs cannot overlap
    set: {/rata/0/runs/0/end: 2026-04-14T08:31:00}
    refused: /rata/0/runs/1/start

  - name: The load is over half of normal
    rule: rata.load
    vary: /rata/0/load
    gives: {pass: [50.1 %], fail: [50 %], unchecked: [null]}

  - name: Relative accuracy is within 20.0 % of the reference
    rule: rata.relative-accuracy
    vary: /rata/0/runs
    gives:
      pass:
        - [{id: "1", reference: 40, monitor: 32}, {id: "2", reference: 40, monitor: 32}]
        - [{id: "1", reference: 40, monitor: 48}, {id: "2", reference: 40, monitor: 48}]
      fail:
        - [{id: "1", reference: 40, monitor: 31.99}, {id: "2", reference: 40, monitor: 31.99}]

  - name: Under half the standard, 10.0 % of the standard will do
    set: {/rata/0/standard: 100}
    rule: rata.relative-accuracy
    vary: /rata/0/runs
    gives:
      pass:
        - [{id: "1", reference: 40, monitor: 30}, {id: "2", reference: 40, monitor: 30}]
        - [{id: "1", reference: 49.9, monitor: 39.9}, {id: "2", reference: 49.9, monitor: 39.9}]
      fail:
        - [{id: "1", reference: 40, monitor: 29.99}, {id: "2", reference: 40, monitor: 29.99}]

  - name: At half the standard it is no longer offered
    set: {/rata/0/standard: 100, /rata/0/runs: [{id: "1", reference: 50, monitor: 39}, {id: "2", reference: 50, monitor: 39}]}
    rule: rata.relative-accuracy
    status: fail
    says: at most 20.0 %. The monitor must agree

  - name: The report says that the standard carried the pass
    set: {/rata/0/standard: 100, /rata/0/runs: [{id: "1", reference: 40, monitor: 30}, {id: "2", reference: 40, monitor: 30}]}
    rule: rata.relative-accuracy
    status: pass
    says: Alternatively, the relative accuracy on the emission standard is 10 %

  - name: An SO2 standard of 0.30 lb/MMBtu allows 15.0 % of it
    set: {/rata/0/subject: SO2, /rata/0/unit: lb/MMBtu, /rata/0/standard: 0.30}
    rule: rata.relative-accuracy
    vary: /rata/0/runs
    gives:
      pass:
        - [{id: "1", reference: 0.1, monitor: 0.055}, {id: "2", reference: 0.1, monitor: 0.055}]
      fail:
        - [{id: "1", reference: 0.1, monitor: 0.0549}, {id: "2", reference: 0.1, monitor: 0.0549}]

  - name: One of 0.31 does not
    set: {/rata/0/subject: SO2, /rata/0/unit: lb/MMBtu, /rata/0/standard: 0.31}
    rule: rata.relative-accuracy
    vary: /rata/0/runs
    gives:
      fail:
        - [{id: "1", reference: 0.1, monitor: 0.06}, {id: "2", reference: 0.1, monitor: 0.06}]

  - name: One under 0.20 allows 20.0 % of it
    set: {/rata/0/subject: SO2, /rata/0/unit: lb/MMBtu, /rata/0/standard: 0.1995}
    rule: rata.relative-accuracy
    vary: /rata/0/runs
    gives:
      pass:
        - [{id: "1", reference: 0.1, monitor: 0.0601}, {id: "2", reference: 0.1, monitor: 0.0601}]
      fail:
        - [{id: "1", reference: 0.1, monitor: 0.06}, {id: "2", reference: 0.1, monitor: 0.06}]

  - name: One of 0.20 does not
    set: {/rata/0/subject: SO2, /rata/0/unit: lb/MMBtu, /rata/0/standard: 0.20}
    rule: rata.relative-accuracy
    vary: /rata/0/runs
    gives:
      fail:
        - [{id: "1", reference: 0.1, monitor: 0.065}, {id: "2", reference: 0.1, monitor: 0.065}]

  - name: Drift is within 2.5 % of the span on each day
    rule: rata.drift
    vary: /rata/0/drift/days/3/high/response
    gives: {pass: [92.5, 87.5], fail: [92.51], missing: [null]}

  - name: A drift test has seven days
    remove: [/rata/0/drift/days/6]
    rule: rata.drift
    status: missing

  - name: With no drift test the rule is unchecked
    remove: [/rata/0/drift]
    rule: rata.drift
    status: unchecked

  - name: An SO2 standard of up to 130 ng/J allows 15.0 % of it
    set:
      /rata/0/subject: SO2
      /rata/0/unit: ng/J
      /rata/0/runs: [{id: "1", reference: 40, monitor: 25}, {id: "2", reference: 40, monitor: 25}]
    rule: rata.relative-accuracy
    vary: /rata/0/standard
    gives: {pass: [130], fail: [130.1]}

  - name: One under 86 ng/J allows 20.0 % of it
    set:
      /rata/0/subject: SO2
      /rata/0/unit: ng/J
      /rata/0/runs: [{id: "1", reference: 40, monitor: 25}, {id: "2", reference: 40, monitor: 25}]
    rule: rata.relative-accuracy
    vary: /rata/0/standard
    gives: {pass: [85.9], fail: [86]}

  - name: A monitor's period that misses the reference run fails
    example: grouped-audit
    set: {/rata/0/runs/8/end: 2026-04-14T12:42:00}
    rule: rata.reference-run
    vary: /rata/0/runs/8/start
    gives: {warn: [2026-04-14T12:20:30], fail: [2026-04-14T12:21:00]}

  - name: A short reference run is not lengthened by the monitor's times
    example: grouped-audit
    set: {/runs/0/end: 2026-04-14T08:10:00, /rata/0/runs/0/end: 2026-04-14T08:21:00}
    rule: rata.run-length
    status: fail

  - name: Stating the value of a void run does not save it, unless the run is only a namesake
    example: grouped-audit
    set: {/runs/0/void: The probe was out of the stack}
    rule: rata.reference-run
    vary: /rata/0/runs/0
    gives:
      fail: [{id: "1", reference: 36, monitor: 39}]
      pass: [{id: "1", start: 2026-04-13T08:00:00, end: 2026-04-13T08:21:00, reference: 36, monitor: 39}]

  - name: Runs left out of the list count as discarded
    example: grouped-audit
    set:
      /analyzers/0/biasChecks/4: {time: 2026-04-14T08:25:00, level: mid, zero: 0, upscale: 50}
      /analyzers/0/biasChecks/5: {time: 2026-04-14T08:55:00, level: mid, zero: 0, upscale: 50}
      /rata/0/runs/0/used: false
      /rata/0/runs/7/used: false
      /rata/0/runs/8/used: false
    remove: [/rata/0/runs/1]
    rule: rata.discards
    status: fail
    says: "unlisted: 2"

untestable:
  epa-ps2 rata.discards absent: A run that is not marked as discarded is used.
