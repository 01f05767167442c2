regulators: [epa]
example: one-analyzer

cases:
  - name: An SO2 analyzer is held to Method 7E's limits, and has no converter
    set: {/analyzers/0/gas: SO2, /runs/0/instrumental/readings: {SO2: {average: 40}}}
    remove: [/analyzers/0/converterEfficiency]
    rule: analyzer.bias
    vary: /analyzers/0/biasChecks/1/upscale
    gives: {pass: [45], fail: [44.99]}
