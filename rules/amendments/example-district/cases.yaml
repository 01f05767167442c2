regulators: [example-district]
example: one-analyzer

cases:
  - name: Bias is held to 4 % of the range
    rule: analyzer.bias
    set: {/analyzers/0/biasChecks/0/upscale: 48}
    vary: /analyzers/0/biasChecks/1/upscale
    gives: {pass: [46], fail: [45.9], missing: [null]}

  - name: The state's limit of 5 % is not changed
    regulators: [carb]
    rule: analyzer.bias
    set: {/analyzers/0/biasChecks/1/upscale: 45}
    status: pass

  - name: A test from before the amendment keeps the state's limit
    rule: analyzer.bias
    set: {/analyzers/0/biasChecks/1/upscale: 45}
    vary: /date
    gives: {pass: [2025-12-31], fail: [2026-01-01]}

  - name: A run lasts an hour
    rule: district.run-length
    vary: /runs/0/end
    gives: {pass: [2026-03-10T09:00:00], fail: [2026-03-10T08:59:00], missing: [null]}
