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
