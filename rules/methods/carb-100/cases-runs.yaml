regulators: [carb]
example: one-analyzer

cases:
  - name: A test has three runs that are not void
    regulators: [carb, epa]
    example: boiler
    rule: test.run-count
    vary: /runs/2/void
    gives: {pass: [null], missing: [The burner tripped]}

  - name: Each analyzer has a reading, and a series covers its run
    regulators: [carb, epa]
    rule: analyzer.readings
    vary: /runs/0/instrumental/readings/NOx
    gives:
      pass:
        - {average: 40}
        - {interval: 20 min, values: [39, 40, 41]}
        - {interval: 20 min, values: [39, 40, 41, 40]}
        - {interval: 20 min, values: [-2, 40, 100]}
      warn:
        - {interval: 20 min, values: [39, 40, 41, 40, 40]}
        - {interval: 20 min, values: [39, 40, 100.1]}
        - {interval: 20 min, values: [-2.1, 40, 41]}
      fail: [{interval: 19.9 min, values: [39, 40, 41]}]
      missing: [null, {values: [39, 40, 41]}, {interval: 30 min, values: [null, null]}]

  - name: A series that is over a quarter gaps is too little evidence
    rule: analyzer.readings
    vary: /runs/0/instrumental/readings/NOx
    gives:
      pass: [{interval: 15 min, values: [39, null, 41, 40]}]
      missing:
        - interval: 2.25 min
          values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, null, null, null, null, null, null, null, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]

  - name: Gaps are never averaged in
    set: {/runs/0/instrumental/readings/NOx: {interval: 15 min, values: [39, null, 41, 43]}}
    results: [{name: concentration, run: "1", subject: NOx, value: 41.000}]

  - name: A reading needs an analyzer
    regulators: [carb, epa]
    set: {/runs/0/instrumental/readings/SO2: {average: 5}}
    rule: analyzer.readings
    subject: SO2
    status: missing
    says: an analyzer for SO2
    verdict: incomplete

  - name: A reading cannot be more than all of the gas
    set: {/analyzers/0/unit: "%", /runs/0/instrumental/readings/NOx/average: 100.1}
    refused: /runs/0/instrumental/readings/NOx/average

  - name: The average is 10 to 95 % of the range, and never above it
    rule: analyzer.scale
    vary: /runs/0/instrumental/readings/NOx/average
    gives: {pass: [10, 95], warn: [-5, 9.9, 95.1, 100], fail: [-5.1, 100.1], missing: [null]}

  - name: "Eq. 100-3: (40 - 0.5) x 50 / (49 - 0.5)"
    regulators: [carb, epa]
    set: {/analyzers/0/biasChecks/1/zero: 1, /analyzers/0/biasChecks/1/upscale: 48}
    results: [{name: concentration, run: "1", subject: NOx, value: 40.721649, rounded: 40.7}]

  - name: Readings in ppb are reported in ppm
    set: {/analyzers/0/unit: ppb}
    results: [{name: concentration, run: "1", subject: NOx, value: 0.04000}]

  - name: A dead analyzer gives a finding, not a figure
    set: {/analyzers/0/biasChecks/0/upscale: 0, /analyzers/0/biasChecks/1/upscale: 0}
    rule: result.calculable
    status: warn
    verdict: invalid
    results: [{name: concentration, run: "1", subject: NOx}]

  - name: A wet reading needs the run's moisture
    regulators: [carb, epa]
    rule: analyzer.moisture
    vary: /analyzers/0/basis
    gives: {missing: [wet], not-applicable: [dry, null]}

  - name: One point needs every point under 10 % from the mean
    set: {/runs/0/instrumental/points: 1}
    rule: analyzer.stratification
    vary: /analyzers/0/stratification
    gives: {pass: [[36.01, 40, 43.99], [0, 0, 0]], fail: [[36, 40, 44]], missing: [null, [40, 40]]}

  - name: Each analyzer needs its own test
    example: boiler
    set: {/runs/0/instrumental/points: 3, /analyzers/0/stratification: [40, 40, 40]}
    rule: analyzer.stratification
    status: missing

  - name: Twelve points need no test
    regulators: [carb, epa]
    rule: analyzer.stratification
    vary: /runs/0/instrumental/points
    gives: {not-applicable: [12], missing: [11, null]}

  - name: Eight points traverse a small round stack
    set: {/source/stack/diameter: 20 in}
    rule: analyzer.stratification
    vary: /runs/0/instrumental/points
    gives: {not-applicable: [8], missing: [7]}

  - name: Nine points traverse a small rectangular stack
    set: {/source/stack: {shape: rectangular, width: 20 in, depth: 20 in}}
    rule: analyzer.stratification
    vary: /runs/0/instrumental/points
    gives: {not-applicable: [9], missing: [8]}

  - name: A small stack is, as in Method 1, up to 24 in or 0.61 m
    set: {/runs/0/instrumental/points: 8}
    rule: analyzer.stratification
    vary: /source/stack/diameter
    gives: {not-applicable: [24 in, 0.61 m], missing: [24.1 in, 0.611 m, null]}

  - name: Each point gets the response time and a minute more
    rule: analyzer.dwell
    vary: /analyzers/0/responseTime
    gives: {pass: [240 s], fail: [241 s], missing: [null]}

  - name: The shortest recorded time at a point is the one judged
    set: {/runs/0/instrumental/points: 2, /runs/0/instrumental/pointTimes: [59 min, 1 min]}
    rule: analyzer.dwell
    status: fail

  - name: Each point gets the same time
    regulators: [carb, epa]
    set: {/runs/0/instrumental/points: 2}
    rule: analyzer.equal-time
    vary: /runs/0/instrumental/pointTimes
    gives: {pass: [[30 min, 0.5 h]], fail: [[30 min, 29.5 min]], unchecked: [null, [30 min]]}

  - name: A run lasts as long as its regulation says
    regulators: [carb, epa]
    rule: analyzer.run-length
    vary: /runs/0/instrumental/requiredLength
    gives: {pass: [1 h], fail: [61 min], unchecked: [null]}

  - name: "A wet reading is dried with the run's moisture: 42.5277 / (1 - 0.1617)"
    regulators: [carb, epa]
    example: full
    set: {/analyzers/0/basis: wet}
    rule: analyzer.moisture
    status: pass
    results:
      - {name: wet-concentration, run: "1", subject: NOx, value: 42.52773}
      - {name: concentration, run: "1", subject: NOx, value: 50.73}
