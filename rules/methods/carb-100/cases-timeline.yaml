# Which checks and readings count, where their order decides it.
regulators: [carb]
example: one-analyzer

cases:
  - name: Zero drift adds up across a change of upscale gas, and upscale drift starts afresh
    set:
      /analyzers/0/biasChecks:
        - {time: 2026-03-10T07:50:00, level: mid, zero: 0, upscale: 50}
        - {time: 2026-03-10T09:10:00, level: mid, zero: 2, upscale: 50}
        - {time: 2026-03-10T09:15:00, level: high, zero: 2, upscale: 100}
        - {time: 2026-03-10T10:30:00, level: high, zero: 2, upscale: 100}
      /runs/1: {id: "2", start: 2026-03-10T09:20:00, end: 2026-03-10T10:20:00, instrumental: {points: 12, readings: {NOx: {average: 80}}}}
    rule: analyzer.drift
    run: "2"
    says: since the check before run 1
    vary: /analyzers/0/biasChecks/3/zero
    gives: {pass: [3], fail: [3.1]}

  - name: A check inside a run is judged for drift only if an adjustment could hide it
    set:
      /analyzers/0/biasChecks/2: {time: 2026-03-10T08:30:00, level: mid, zero: 4, upscale: 50}
    rule: analyzer.drift
    vary: /analyzers/0/adjustments
    gives: {pass: [[]], fail: [[{time: 2026-03-10T08:35:00}]]}

  - name: A value off scale is seen wherever it stands in the series
    regulators: [carb, epa]
    set: {/runs/0/instrumental/readings/NOx: {interval: 1 min}, /runs/0/end: 2026-03-10T08:03:00}
    rule: analyzer.readings
    vary: /runs/0/instrumental/readings/NOx/values
    gives: {pass: [[100, 40, 41]], warn: [[101, 40, 41], [40, 101, 41], [40, 41, 101]]}

  - name: A run with no end says so, and not that it has no start
    remove: [/runs/0/end]
    rule: analyzer.bias
    status: missing
    says: run end
