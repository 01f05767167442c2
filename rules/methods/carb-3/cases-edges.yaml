# Which three analyses count, where a fourth shows whether the first three were taken to agree.
# At 5 % O2 the molecular weight is 28.2 + 0.16 x CO2.
regulators: [carb, epa]
example: orsat

cases:
  - name: Molecular weights 0.3 either side of their mean agree
    set:
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 5, co: 0}, {co2: 11.875, o2: 5, co: 0}, {co2: 13.75, o2: 5, co: 0}, {co2: 13.75, o2: 5, co: 0}]
    results: [{name: dry-molecular-weight, run: '1', value: 30.1000}]

  - name: One 0.32 under the mean does not
    set:
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 5, co: 0}, {co2: 13, o2: 5, co: 0}, {co2: 13, o2: 5, co: 0}, {co2: 13, o2: 5, co: 0}]
    results: [{name: dry-molecular-weight, run: '1', value: 30.2800}]

  - name: Nor does one 0.32 over it
    set:
      /runs/0/gasAnalysis/analyses: [{co2: 13, o2: 5, co: 0}, {co2: 10, o2: 5, co: 0}, {co2: 10, o2: 5, co: 0}, {co2: 10, o2: 5, co: 0}]
    results: [{name: dry-molecular-weight, run: '1', value: 29.8000}]

  - name: Means of exactly 4.0 % CO2 and 15.0 % O2 take the closer limit
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
      /runs/0/gasAnalysis/analyses: [{co2: 3.9, o2: 14.9}, {co2: 3.9, o2: 14.9}, {co2: 4.2, o2: 15.2}, {co2: 3.9, o2: 14.9}]
    results:
      - {name: orsat-concentration, run: '1', subject: CO2, value: 3.900}
      - {name: orsat-concentration, run: '1', subject: O2, value: 14.900}

  - name: More CO2 and less O2 take the wider one
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
      /runs/0/gasAnalysis/analyses: [{co2: 12.9, o2: 3.9}, {co2: 12.9, o2: 3.9}, {co2: 13.2, o2: 4.2}, {co2: 12.9, o2: 3.9}]
    results:
      - {name: orsat-concentration, run: '1', subject: CO2, value: 13.000}
      - {name: orsat-concentration, run: '1', subject: O2, value: 4.000}

  - name: Where none agree, the closest are named
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 5}, {co2: 12, o2: 5}, {co2: 12.5, o2: 5}, {co2: 13, o2: 5}]
    rule: gas.replicates
    subject: CO2
    status: fail
    says: analyses 2, 3 and 4, the closest of 4
