# What EPA adds. The cases beside CARB Method 3 cover what the two share.
regulators: [epa]
example: orsat

cases:
  - name: Ammonia is removed where it is present
    set:
      /source/process/ammonia: true
    rule: gas.ammonia
    vary: /runs/0/gasAnalysis/handling/ammoniaRemoved
    gives: {pass: [true], fail: [false], unchecked: [null]}

  - name: Without ammonia there is none to remove
    rule: gas.ammonia
    vary: /source/process/ammonia
    gives: {not-applicable: [false], unchecked: [null]}

  - name: Procedure B allows a leak of 2 % of the sampling rate
    set:
      /runs/0/gasAnalysis/points: [{rate: 0.6 L/min}, {rate: 0.6 L/min}]
      /runs/0/gasAnalysis/trainLeakCheck: {procedure: meter-dial, vacuum: 10 inHg}
    rule: gas.train-leak
    vary: /runs/0/gasAnalysis/trainLeakCheck/rate
    gives: {pass: [12 mL/min], warn: [12.1 mL/min], unchecked: [null]}

  - name: Procedure C allows a leak of 2 % of the sampling rate
    set:
      /runs/0/gasAnalysis/points: [{rate: 0.6 L/min}, {rate: 0.6 L/min}]
      /runs/0/gasAnalysis/trainLeakCheck: {procedure: flow-meter, vacuum: 10 inHg}
    rule: gas.train-leak
    vary: /runs/0/gasAnalysis/trainLeakCheck/rate
    gives: {pass: [12 mL/min], warn: [12.1 mL/min], unchecked: [null]}

  - name: No attestation excuses a leak rate that cannot be judged
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
      /runs/0/gasAnalysis/trainLeakCheck: {passed: true, procedure: flow-meter, rate: 500 mL/min}
    rule: gas.train-leak
    status: missing

  - name: Procedure D draws the pump to 10 inHg
    set:
      /runs/0/gasAnalysis/pumpLeakCheck: {vacuum: 10 inHg, duration: 30 s, drop: 0 inHg}
    rule: gas.pump-leak
    vary: /runs/0/gasAnalysis/pumpLeakCheck/vacuum
    gives: {pass: [10 inHg], warn: [9.9 inHg], unchecked: [null]}

  - name: Procedure D lasts 30 s
    set:
      /runs/0/gasAnalysis/pumpLeakCheck: {vacuum: 10 inHg, duration: 30 s, drop: 0 inHg}
    rule: gas.pump-leak
    vary: /runs/0/gasAnalysis/pumpLeakCheck/duration
    gives: {warn: [29 s]}

  - name: The pump holds its vacuum
    set:
      /runs/0/gasAnalysis/pumpLeakCheck: {vacuum: 10 inHg, duration: 30 s, drop: 0 inHg}
    rule: gas.pump-leak
    vary: /runs/0/gasAnalysis/pumpLeakCheck/drop
    gives: {warn: [1 mmHg]}

  - name: The pump is checked in its turn
    set:
      /runs/0/gasAnalysis/pumpLeakCheck: {vacuum: 10 inHg, duration: 30 s, drop: 0 inHg}
    rule: gas.pump-leak
    vary: /runs/0/gasAnalysis/pumpLeakCheck/inTurn
    gives: {pass: [true], warn: [false]}

  - name: Procedure E finds no bubbles
    rule: gas.joint-leak
    vary: /runs/0/gasAnalysis/jointLeakCheck
    gives: {pass: [{bubbles: false}, {passed: true}], warn: [{bubbles: true}], unchecked: [null]}

  - name: Audit analyses are within 0.5 % of the mixture
    set:
      /gasAudit:
        lowOxygen: {co2: 16, o2: 3, traceable: true, analyses: [{co2: 16, o2: 3}, {co2: 16, o2: 3}, {co2: 16, o2: 3}]}
        highOxygen: {co2: 3, o2: 15, traceable: true, analyses: [{co2: 3, o2: 15}, {co2: 3, o2: 15}, {co2: 3, o2: 15}]}
    rule: gas.audit
    vary: /gasAudit/highOxygen/analyses/1/o2
    gives: {pass: [15.5, 14.5], warn: [15.6, 14.4]}

  - name: An audit goes on until three in a row agree
    set:
      /gasAudit:
        lowOxygen: {co2: 16, o2: 3, traceable: true, analyses: [{co2: 16, o2: 3}, {co2: 16, o2: 3}, {co2: 16, o2: 3}]}
        highOxygen: {co2: 3, o2: 15, traceable: true, analyses: [{co2: 3, o2: 15}, {co2: 3, o2: 15}, {co2: 3, o2: 15}]}
    rule: gas.audit
    vary: /gasAudit/lowOxygen/analyses
    gives:
      pass: [[{co2: 15, o2: 3}, {co2: 16, o2: 3}, {co2: 16, o2: 3}, {co2: 16, o2: 3}]]
      warn: [[{co2: 16, o2: 3}, {co2: 15, o2: 3}, {co2: 16, o2: 3}, {co2: 16, o2: 3}]]

  - name: Two audit analyses are too few
    set:
      /gasAudit/lowOxygen: {co2: 16, o2: 3, analyses: [{co2: 16, o2: 3}, {co2: 16, o2: 3}]}
    rule: gas.audit
    says: three audit analyses
    status: unchecked

  - name: With no audit nothing is checked
    rule: gas.audit
    status: unchecked

  - name: An audit serves three test series
    rule: gas.audit-interval
    vary: /gasAudit/seriesSince
    gives: {pass: [3], warn: [4], unchecked: [null]}

  - name: The first mixture holds 2 to 4 % O2
    set:
      /gasAudit:
        lowOxygen: {co2: 16, o2: 3, traceable: true, analyses: [{co2: 16, o2: 3}, {co2: 16, o2: 3}, {co2: 16, o2: 3}]}
        highOxygen: {co2: 3, o2: 15, traceable: true, analyses: [{co2: 3, o2: 15}, {co2: 3, o2: 15}, {co2: 3, o2: 15}]}
    rule: gas.audit-mixtures
    vary: /gasAudit/lowOxygen/o2
    gives: {pass: [2, 4], warn: [1.9, 4.1], unchecked: [null]}

  - name: The first mixture holds 14 to 18 % CO2
    set:
      /gasAudit:
        lowOxygen: {co2: 16, o2: 3, traceable: true, analyses: [{co2: 16, o2: 3}, {co2: 16, o2: 3}, {co2: 16, o2: 3}]}
        highOxygen: {co2: 3, o2: 15, traceable: true, analyses: [{co2: 3, o2: 15}, {co2: 3, o2: 15}, {co2: 3, o2: 15}]}
    rule: gas.audit-mixtures
    vary: /gasAudit/lowOxygen/co2
    gives: {pass: [14, 18], warn: [13.9, 18.1]}

  - name: The second mixture holds 2 to 4 % CO2
    set:
      /gasAudit:
        lowOxygen: {co2: 16, o2: 3, traceable: true, analyses: [{co2: 16, o2: 3}, {co2: 16, o2: 3}, {co2: 16, o2: 3}]}
        highOxygen: {co2: 3, o2: 15, traceable: true, analyses: [{co2: 3, o2: 15}, {co2: 3, o2: 15}, {co2: 3, o2: 15}]}
    rule: gas.audit-mixtures
    vary: /gasAudit/highOxygen/co2
    gives: {pass: [2, 4], warn: [1.9, 4.1]}

  - name: The mixtures are traceable
    set:
      /gasAudit:
        lowOxygen: {co2: 16, o2: 3, traceable: true, analyses: [{co2: 16, o2: 3}, {co2: 16, o2: 3}, {co2: 16, o2: 3}]}
        highOxygen: {co2: 3, o2: 15, traceable: true, analyses: [{co2: 3, o2: 15}, {co2: 3, o2: 15}, {co2: 3, o2: 15}]}
    rule: gas.audit-mixtures
    vary: /gasAudit/highOxygen/traceable
    gives: {warn: [false]}
