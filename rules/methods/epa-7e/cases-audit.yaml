regulators: [epa]
example: grouped-audit

cases:
  - name: In an audit of nine runs, three may share their bias checks
    rule: analyzer.bias
    status: pass
    verdict: valid
    results: [{name: relative-accuracy, subject: NOx, value: 7.76270}]

  - name: A failed check voids its whole group, and the group that it opens
    set: {/analyzers/0/biasChecks/2/upscale: 44}
    runs: {"3": valid, "4": invalid, "5": invalid, "6": invalid, "7": invalid}

  - name: Four runs may not share them
    set: {/analyzers/0/biasChecks/1/time: 2026-04-14T09:55:00}
    rule: analyzer.bias
    status: missing
    runs: {"1": incomplete, "2": incomplete, "3": incomplete, "4": incomplete, "5": valid}

  - name: An audit of eight runs may not group them
    remove: [/rata/0/runs/8, /runs/8]
    rule: analyzer.bias
    status: missing

  - name: CARB allows no groups
    regulators: [carb]
    rule: analyzer.bias
    status: missing

  - name: A document with permit limits is a compliance test, and may not group them
    set: {/limits: [{gas: NOx, value: 50 ppm}]}
    rule: analyzer.bias
    status: missing
    verdict: incomplete

  - name: An audit that states its reference values may still group the runs behind them
    set:
      /rata/0/runs/0/reference: 40
      /rata/0/runs/8/reference: 40
    verdict: valid

  - name: An audit's three points need no stratification test
    rule: analyzer.stratification
    vary: /runs/0/instrumental/points
    gives: {not-applicable: [3], missing: [2]}

  - name: With permit limits they do
    set: {/limits: [{gas: NOx, value: 50 ppm}], /runs/0/instrumental/points: 3}
    rule: analyzer.stratification
    status: missing
