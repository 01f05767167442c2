regulators: [carb, epa]
example: orsat
# Analyzers with no bias, so that each reading is its own result.
given:
  /analyzers:
    - gas: O2
      unit: "%"
      range: 20
      calibrations:
        - {time: 2026-03-10T07:30:00, zero: {certified: 0, response: 0}, mid: {certified: 10, response: 10}, high: {certified: 20, response: 20}}
      biasChecks:
        - {time: 2026-03-10T07:50:00, level: mid, zero: 0, upscale: 10}
        - {time: 2026-03-10T09:10:00, level: mid, zero: 0, upscale: 10}
    - gas: CO2
      unit: "%"
      range: 20
      calibrations:
        - {time: 2026-03-10T07:30:00, zero: {certified: 0, response: 0}, mid: {certified: 10, response: 10}, high: {certified: 20, response: 20}}
      biasChecks:
        - {time: 2026-03-10T07:50:00, level: mid, zero: 0, upscale: 10}
        - {time: 2026-03-10T09:10:00, level: mid, zero: 0, upscale: 10}
  /runs/0/instrumental/readings: {O2: {average: 6}, CO2: {average: 13}}

cases:
  - name: The analyzer is within 0.5 % of the gas analysis
    rule: cross.gas-analysis
    vary: /runs/0/instrumental/readings/O2/average
    gives: {pass: [6.5, 5.5], warn: [6.51, 5.49], unchecked: [null]}
    subject: O2

  - name: Vent analyses are made in duplicate
    rule: cross.vent-duplicates
    vary: /runs/0/instrumental/ventAnalyses
    gives: {pass: [[{co2: 13}, {co2: 13}]], warn: [[{co2: 13}]]}

  - name: The analyzer is within 0.5 % of their mean
    set:
      /runs/0/instrumental/ventAnalyses: [{co2: 12.5}, {co2: 13.5}]
    rule: cross.vent
    vary: /runs/0/instrumental/readings/CO2/average
    gives: {pass: [13.5], warn: [13.51, 12.49], unchecked: [null]}

  - name: The analyzers give a molecular weight where there is no gas analysis
    set:
      /runs/0/instrumental/readings/O2/average: 6.4
    remove: [/runs/0/gasAnalysis]
    results:
      - {name: dry-molecular-weight, run: "1", value: 30.336000, rounded: 30.3}

  - name: A gas analysis's molecular weight comes first
    set:
      /runs/0/instrumental/readings/O2/average: 6.4
    results:
      - {name: dry-molecular-weight, run: "1", value: 30.320000}

  - name: The analyzers' Fo is checked against the fuel
    remove: [/runs/0/gasAnalysis]
    rule: gas.fuel-factor
    vary: /runs/0/instrumental/readings/CO2/average
    gives: {pass: [13], warn: [11, 0], unchecked: [null]}
    says: from the analyzers

  - name: With one analyzer, the vent gives the other gas for Fo but no result
    remove: [/runs/0/gasAnalysis, /runs/0/instrumental/readings/CO2, /analyzers/1]
    rule: gas.fuel-factor
    vary: /runs/0/instrumental/ventAnalyses
    gives: {pass: [[{co2: 12.5}, {co2: 13.5}]], warn: [[{co2: 11}, {co2: 11}]], unchecked: [null]}
    results:
      - {name: dry-molecular-weight, run: "1"}

  - name: A pollutant should not be corrected by an analysis for molecular weight
    set:
      /runs/0/instrumental/readings: {NOx: {average: 40}}
    remove: [/analyzers]
    rule: cross.diluent
    vary: /runs/0/gasAnalysis/purpose
    gives: {pass: [correction-factor], warn: [molecular-weight], unchecked: [null]}

untestable:
  cross-checks cross.vent-duplicates absent: With no analysis at the vent the rule does not apply.
