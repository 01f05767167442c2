regulators: [carb, epa]
example: boiler

cases:
  - name: A test needs a date
    rule: test.date
    vary: /date
    gives: {pass: [2026-03-10], missing: [null]}

  - name: The date should be a day on which a run began
    rule: test.date-of-runs
    vary: /date
    gives: {pass: [2026-03-10], warn: [2026-03-09, 2026-03-11], unchecked: [null]}

  - name: A test needs a run that is not void
    rule: test.has-runs
    vary: /runs
    gives:
      pass: [[{id: "1"}]]
      missing: [null, [{id: "1", void: The probe broke}]]
    verdict: incomplete

  - name: A run needs its times
    rule: run.times
    run: "1"
    vary: /runs/0/end
    gives: {pass: [2026-03-10T09:00:00], missing: [null]}

  - name: A test dated outside every edition is told so, and is not judged
    rule: method.edition
    vary: /date
    gives: {pass: [2026-03-10], missing: [1995-03-10]}

  - name: A run needs a measurement
    example: one-analyzer
    rule: run.measured
    vary: /runs/0/instrumental
    gives: {pass: [{points: 12}], missing: [null]}
    verdict: incomplete

  - name: Gaps in a series are reported
    example: one-analyzer
    rule: series.gaps
    vary: /runs/0/instrumental/readings/NOx
    gives:
      pass: [{interval: 30 min, values: [39, 41]}]
      warn: [{interval: 20 min, values: [39, null, 41]}]
      not-applicable: [{average: 40}]

  - name: A flat series is reported
    example: one-analyzer
    rule: series.flat
    vary: /runs/0/instrumental/readings/NOx
    gives:
      pass: [{interval: 30 min, values: [40, 40.01]}]
      warn: [{interval: 30 min, values: [40, 40]}]
      unchecked: [{interval: 30 min, values: [null, null]}]

  - name: A void run must say why, so that "no" cannot void it
    set: {/runs/0/void: "no"}
    refused: /runs/0/void

untestable:
  general result.calculable met: Only a result that cannot be calculated is looked at.
  general result.calculable absent: A result whose inputs are absent is left to the rules on those inputs.
  general series.gaps absent: A gap is the absence that the rule counts.
