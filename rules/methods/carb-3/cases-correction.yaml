# Correction factor and excess air, which CARB 3 and EPA 3B mostly share.
# In the cases for Fo the CO2 is 10 %, so Fo is (20.9 - O2) / 10.
regulators: [carb, epa]
example: orsat
given:
  /runs/0/gasAnalysis/purpose: correction-factor

cases:
  - name: Grab analyses that are averaged are queried if they differ
    set: {/runs/0/gasAnalysis/sampling: grab}
    rule: gas.grab-spread
    vary: /runs/0/gasAnalysis/analyses
    gives:
      pass: [[{o2: 3.9}, {o2: 4.2}]]
      warn: [[{o2: 3.9}, {o2: 4.21}]]
      unchecked: [[{o2: 3.9}, {}]]

  - name: A correction factor needs an Orsat
    rule: gas.analyzer-type
    vary: /runs/0/gasAnalysis/analyzer
    gives: {pass: [orsat], fail: [fyrite], missing: [null]}

  - name: Lean gas needs divisions of 0.1 %
    set:
      /runs/0/gasAnalysis/analyses: [{co2: 3, o2: 17}]
    rule: gas.burette
    vary: /runs/0/gasAnalysis/equipment/buretteDivision
    gives: {pass: [0.1 %], fail: [0.2 %], unchecked: [null]}

  - name: Gas is lean under 4.0 % CO2 or over 15.0 % O2
    set:
      /runs/0/gasAnalysis/equipment/buretteDivision: 0.2 %
    rule: gas.burette
    vary: /runs/0/gasAnalysis/analyses
    gives:
      not-applicable: [[{co2: 4.0, o2: 15.0}]]
      fail: [[{co2: 3.9, o2: 15.0}], [{co2: 4.0, o2: 15.1}]]

  - name: The bag is analyzed within 4 h
    rule: gas.hold-time
    vary: /runs/0/gasAnalysis/analyzedAt
    gives: {pass: [2026-03-10T13:00:00], fail: [2026-03-10T13:00:01], missing: [null]}

  - name: EPA requires 28 L
    regulators: [epa]
    rule: gas.volume
    vary: /runs/0/gasAnalysis/volume
    gives: {pass: [28 L], fail: [27.9 L], missing: [null]}

  - name: Sampling must be simultaneous with the run
    set:
      /runs/0/gasAnalysis/start: 2026-03-10T08:00:00
      /runs/0/gasAnalysis/end: 2026-03-10T09:00:00
    rule: gas.simultaneous
    vary: /runs/0/gasAnalysis/start
    gives: {pass: [2026-03-10T08:00:00], fail: [2026-03-10T08:10:00], unchecked: [null]}

  - name: Each absorption ends in two equal readings
    rule: gas.absorption
    vary: /runs/0/gasAnalysis/handling/constantReadings
    gives: {pass: [true], fail: [false], unchecked: [null]}

  - name: Three passes or more lie between readings
    set:
      /runs/0/gasAnalysis/handling/constantReadings: true
    rule: gas.absorption
    vary: /runs/0/gasAnalysis/handling/passes
    gives: {pass: [3], warn: [2]}

  - name: A solution that takes over three readings is replaced
    rule: gas.absorption
    vary: /runs/0/gasAnalysis/handling
    gives:
      pass:
        - {constantReadings: true, mostReadings: 3}
        - {constantReadings: true, mostReadings: 4, solutionReplaced: true}
      fail: [{constantReadings: true, mostReadings: 4}]

  - name: Both gases should be measured
    rule: gas.both-gases
    vary: /runs/0/gasAnalysis/analyses
    gives: {pass: [[{co2: 13, o2: 6}]], warn: [[{o2: 6}]], unchecked: [null]}

  - name: One gas gives no Fo
    set:
      /runs/0/gasAnalysis/analyses: [{o2: 6}, {o2: 6}, {o2: 6}]
    rule: gas.fuel-factor
    status: unchecked
    verdict: valid

  - name: Fo of anthracite is 1.016 to 1.130
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 9.4}]
      /source/fuel: anthracite
    rule: gas.fuel-factor
    vary: /runs/0/gasAnalysis/analyses/0/o2
    gives: {pass: [10.74, 9.60], warn: [10.75, 9.59]}

  - name: Fo of bituminous is 1.083 to 1.230
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 9.4}]
      /source/fuel: bituminous
    rule: gas.fuel-factor
    vary: /runs/0/gasAnalysis/analyses/0/o2
    gives: {pass: [10.07, 8.60], warn: [10.08, 8.59]}

  - name: Fo of distillate-oil is 1.260 to 1.413
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 9.4}]
      /source/fuel: distillate-oil
    rule: gas.fuel-factor
    vary: /runs/0/gasAnalysis/analyses/0/o2
    gives: {pass: [8.30, 6.77], warn: [8.31, 6.76]}

  - name: Fo of residual-oil is 1.210 to 1.370
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 9.4}]
      /source/fuel: residual-oil
    rule: gas.fuel-factor
    vary: /runs/0/gasAnalysis/analyses/0/o2
    gives: {pass: [8.80, 7.20], warn: [8.81, 7.19]}

  - name: Fo of natural-gas is 1.600 to 1.838
    regulators: [carb]
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 9.4}]
      /source/fuel: natural-gas
    rule: gas.fuel-factor
    vary: /runs/0/gasAnalysis/analyses/0/o2
    gives: {pass: [4.90, 2.52], warn: [4.91, 2.51]}

  - name: Fo of natural-gas is 1.600 to 1.836
    regulators: [epa]
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 9.4}]
      /source/fuel: natural-gas
    rule: gas.fuel-factor
    vary: /runs/0/gasAnalysis/analyses/0/o2
    gives: {pass: [4.90, 2.54], warn: [4.91, 2.53]}

  - name: Fo of propane is 1.434 to 1.586
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 9.4}]
      /source/fuel: propane
    rule: gas.fuel-factor
    vary: /runs/0/gasAnalysis/analyses/0/o2
    gives: {pass: [6.56, 5.04], warn: [6.57, 5.03]}

  - name: Fo of butane is 1.405 to 1.553
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 9.4}]
      /source/fuel: butane
    rule: gas.fuel-factor
    vary: /runs/0/gasAnalysis/analyses/0/o2
    gives: {pass: [6.85, 5.37], warn: [6.86, 5.36]}

  - name: Fo of wood is 1.000 to 1.120
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 9.4}]
      /source/fuel: wood
    rule: gas.fuel-factor
    vary: /runs/0/gasAnalysis/analyses/0/o2
    gives: {pass: [10.90, 9.70], warn: [10.91, 9.69]}

  - name: Fo of wood-bark is 1.003 to 1.130
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 9.4}]
      /source/fuel: wood-bark
    rule: gas.fuel-factor
    vary: /runs/0/gasAnalysis/analyses/0/o2
    gives: {pass: [10.87, 9.60], warn: [10.88, 9.59]}

  - name: Fo needs a fuel of the table
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 9.4}]
    rule: gas.fuel-factor
    vary: /source/fuel
    gives: {warn: [lignite], not-applicable: [other], unchecked: [null, mixed]}

  - name: Fo of mixed fuels is within 12 % of 0.209 x 9352 / 1496 = 1.3065
    set:
      /runs/0/gasAnalysis/sampling: grab
      /runs/0/gasAnalysis/analyses: [{co2: 10, o2: 9.4}]
      /source/fuels: [{fuel: bituminous, share: 60 %}, {fuel: natural-gas, share: 40 %}]
    remove: [/source/fuel]
    rule: gas.fuel-factor
    vary: /runs/0/gasAnalysis/analyses/0/o2
    gives: {pass: [6.280, 9.389], warn: [6.254, 9.416]}

  - name: Fo holds only for a fuel burned in air
    set:
      /source/fuel: propane
    rule: gas.fuel-factor
    vary: /source/process
    gives:
      not-applicable:
        - {removesCo2OrO2: true}
        - {oxygenEnriched: true}
        - {addsCo2: true}
        - {variableFuel: true}
        - {scrubber: water-or-basic-slurry}
      warn: [{scrubber: lime-or-limestone}, {addsCo2: false}]

  - name: The excess air equation takes O2 and N2 to come from air
    set:
      /runs/0/gasAnalysis/purpose: excess-air
    rule: gas.excess-air-equation
    vary: /source/process
    gives:
      pass: [{oxygenEnriched: false, nitrogenRichFuel: false}]
      fail: [{oxygenEnriched: true}, {nitrogenRichFuel: true}]
      unchecked: [null]
