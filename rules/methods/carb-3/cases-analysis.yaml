# Replicates and results. Expected figures were worked out apart, in exact fractions.
regulators: [carb, epa]
example: orsat

cases:
  - name: Three molecular weights are within 0.3 of their mean
    rule: gas.replicates
    vary: /runs/0/gasAnalysis/analyses
    gives:
      pass: [[{co2: 10, o2: 6}, {co2: 10, o2: 6}, {co2: 12.8125, o2: 6}]]
      fail: [[{co2: 10, o2: 6}, {co2: 10, o2: 6}, {co2: 12.82, o2: 6}]]
      missing: [null, [{co2: 10, o2: 6}, {co2: 10, o2: 6}], [{co2: 10, o2: 6}, {co2: 10, o2: 6}, {co2: 10}]]
    subject: Md

  - name: The molecular weight is the mean of the three that agree
    set:
      /runs/0/gasAnalysis/analyses: [{co2: 11.5, o2: 5.5}, {co2: 18, o2: 2}, {co2: 12, o2: 5}, {co2: 11.5, o2: 5}]
    results:
      - {name: dry-molecular-weight, run: "1", value: 30.073333, rounded: 30.1}
      - {name: orsat-concentration, run: "1", subject: CO2, value: 11.666667, rounded: 11.7}
      - {name: fuel-factor, run: "1"}

  - name: Grab samples for molecular weight need three too
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2: 13, o2: 6}]
    rule: gas.replicates
    status: missing

  - name: Ordinary CO2 agrees within 0.3
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
    rule: gas.replicates
    vary: /runs/0/gasAnalysis/analyses
    gives:
      pass: [[{co2: 3.9}, {co2: 4.2}, {co2: 4.0}]]
      fail: [[{co2: 12.9}, {co2: 13.21}, {co2: 13.0}]]
      missing: [[{co2: 13}, {co2: 13}]]
    subject: CO2

  - name: CO2 of 4.0 or less agrees within 0.2
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
    rule: gas.replicates
    vary: /runs/0/gasAnalysis/analyses
    gives:
      pass: [[{co2: 3.9}, {co2: 4.0}, {co2: 4.1}]]
      fail: [[{co2: 3.9}, {co2: 3.9}, {co2: 4.2}], [{co2: 3.9}, {co2: 3.9}, {co2: 4.11}]]
    subject: CO2

  - name: O2 of 15.0 or more agrees within 0.2
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
    rule: gas.replicates
    vary: /runs/0/gasAnalysis/analyses
    gives:
      pass: [[{o2: 14.9}, {o2: 15.0}, {o2: 15.1}], [{o2: 14.8}, {o2: 15.0}, {o2: 15.1}]]
      fail: [[{o2: 14.9}, {o2: 14.9}, {o2: 15.2}]]
    subject: O2

  - name: CO agrees within 0.3 at any level
    set:
      /runs/0/gasAnalysis/purpose: excess-air
    rule: gas.replicates
    vary: /runs/0/gasAnalysis/analyses/2/co
    gives: {pass: [0.3], fail: [0.4]}
    subject: CO

  - name: Excess air needs CO
    set:
      /runs/0/gasAnalysis/purpose: excess-air
      /runs/0/gasAnalysis/analyses: [{co2: 13, o2: 6}, {co2: 13, o2: 6}, {co2: 13, o2: 6}]
    rule: gas.replicates
    subject: CO
    status: missing
    results:
      - {name: excess-air, run: "1"}

  - name: A correction factor needs CO2 or O2
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
      /runs/0/gasAnalysis/analyses: [{co: 0}, {co: 0}, {co: 0}]
    rule: gas.replicates
    status: missing

  - name: The triple complete earliest counts, though a later one is tighter
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
      /runs/0/gasAnalysis/analyses: [{o2: 6.0}, {o2: 6.3}, {o2: 6.3}, {o2: 6.3}]
    results:
      - {name: orsat-concentration, run: "1", subject: O2, value: 6.200000}
      - {name: dry-molecular-weight, run: "1"}

  - name: Of triples complete together the tightest counts
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
      /runs/0/gasAnalysis/analyses: [{o2: 6.0}, {o2: 6.4}, {o2: 6.2}, {o2: 6.3}]
    results:
      - {name: orsat-concentration, run: "1", subject: O2, value: 6.300000}

  - name: Of equally tight triples the earliest counts
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
      /runs/0/gasAnalysis/analyses: [{o2: 6.0}, {o2: 6.2}, {o2: 6.4}, {o2: 6.2}]
    results:
      - {name: orsat-concentration, run: "1", subject: O2, value: 6.133333}

  - name: A triple's own mean picks its limit
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
      /runs/0/gasAnalysis/analyses: [{co2: 3.8}, {co2: 4.1}, {co2: 3.9}, {co2: 4.2}]
    rule: gas.replicates
    status: pass
    says: analyses 2, 3 and 4
    results:
      - {name: orsat-concentration, run: "1", subject: CO2, value: 4.066667}

  - name: Analyses that do not agree give no result
    set:
      /runs/0/gasAnalysis/purpose: excess-air
      /runs/0/gasAnalysis/analyses: [{co2: 12, o2: 6, co: 0}, {co2: 13, o2: 6, co: 0}, {co2: 12.5, o2: 6, co: 0}, {co2: 12.6, o2: 6, co: 0}]
    rule: gas.replicates
    status: fail
    says: the closest of 4
    results:
      - {name: orsat-concentration, run: "1", subject: CO2}
      - {name: orsat-concentration, run: "1", subject: O2, value: 6.000000}
      - {name: dry-molecular-weight, run: "1"}
      - {name: excess-air, run: "1"}
      - {name: fuel-factor, run: "1"}

  - name: A grab sample for excess air needs one analysis
    set:
      /runs/0/gasAnalysis/purpose: excess-air
      /runs/0/gasAnalysis/sampling: grab
    rule: gas.replicates
    vary: /runs/0/gasAnalysis/analyses
    gives:
      pass: [[{co2: 13, o2: 6, co: 0}], [{co2: 13, o2: 6, co: 0}, {co2: 12, o2: 7, co: 0}]]
      missing: [null, [{co2: 13, o2: 6, co: 0}, {co2: 12, o2: 7}]]

  - name: CO adjusts excess air and Fo, and weighs as N2
    set:
      /runs/0/gasAnalysis/purpose: excess-air
      /runs/0/gasAnalysis/analyses: [{co2: 12.9, o2: 6.2, co: 0.4}, {co2: 12.9, o2: 6.2, co: 0.4}, {co2: 12.9, o2: 6.2, co: 0.4}]
    results:
      - {name: dry-molecular-weight, run: "1", value: 30.312000, rounded: 30.3}
      - {name: excess-air, run: "1", value: 39.339103}
      - {name: fuel-factor, run: "1", value: 1.120301, rounded: 1.120}

  - name: CARB reports CO2 to 0.1
    regulators: [carb]
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
      /runs/0/gasAnalysis/analyses: [{co2: 12.9, o2: 6.25}, {co2: 12.9, o2: 6.25}, {co2: 12.9, o2: 6.25}]
    results:
      - {name: orsat-concentration, run: "1", subject: CO2, rounded: 12.9}
      - {name: orsat-concentration, run: "1", subject: O2, rounded: 6.3}

  - name: EPA reports CO2 to 0.2
    regulators: [epa]
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
      /runs/0/gasAnalysis/analyses: [{co2: 12.9, o2: 6.25}, {co2: 12.9, o2: 6.25}, {co2: 12.9, o2: 6.25}]
    results:
      - {name: orsat-concentration, run: "1", subject: CO2, rounded: 13.0}
      - {name: orsat-concentration, run: "1", subject: O2, rounded: 6.3}

  - name: Air has no excess air and no Fo, and says so
    set:
      /runs/0/gasAnalysis/purpose: excess-air
      /runs/0/gasAnalysis/analyses: [{co2: 0, o2: 20.9, co: 0}, {co2: 0, o2: 20.9, co: 0}, {co2: 0, o2: 20.9, co: 0}]
    rule: result.calculable
    status: warn
    says: as air does
    results:
      - {name: excess-air, run: "1"}
      - {name: fuel-factor, run: "1"}

  - name: Burette readings are running totals
    set:
      /runs/0/gasAnalysis/purpose: excess-air
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2Reading: 12.9, o2Reading: 19.1, coReading: 19.5}]
    results:
      - {name: orsat-concentration, run: "1", subject: CO2, value: 12.900000}
      - {name: orsat-concentration, run: "1", subject: O2, value: 6.200000}
      - {name: orsat-concentration, run: "1", subject: CO, value: 0.400000}
      - {name: excess-air, run: "1", value: 39.339103}

  - name: A data sheet may give both forms
    regulators: [carb]
    set:
      /runs/0/gasAnalysis/analyses/0: {co2: 13, o2Reading: 19, o2: 6}
    verdict: valid

  - name: A running total gives nothing without the one before it
    regulators: [carb]
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{o2Reading: 19.1}]
    rule: gas.replicates
    subject: O2
    status: missing

  - name: The two forms must agree
    regulators: [carb]
    set:
      /runs/0/gasAnalysis/analyses/0: {co2Reading: 13, o2Reading: 19, o2: 6.1}
    refused: /runs/0/gasAnalysis/analyses/0/o2Reading

  - name: A running total cannot fall
    regulators: [carb]
    set:
      /runs/0/gasAnalysis/analyses/0: {co2Reading: 13, o2Reading: 6}
    refused: /runs/0/gasAnalysis/analyses/0/o2Reading

  - name: Gases cannot add up to more than the whole
    regulators: [carb]
    set:
      /runs/0/gasAnalysis/analyses/0: {co2: 60, o2: 40, co: 0.1}
    refused: /runs/0/gasAnalysis/analyses/0

  - name: Nor can burette readings
    regulators: [carb]
    set:
      /runs/0/gasAnalysis/analyses/0: {co2Reading: 60, o2Reading: 100.1}
    refused: /runs/0/gasAnalysis/analyses/0

  - name: Analyses and a substitute exclude each other
    regulators: [carb]
    set:
      /runs/0/gasAnalysis/substitute: {basis: assigned}
    refused: /runs/0/gasAnalysis/substitute
