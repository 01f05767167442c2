# Leak checks, which are advice for a molecular weight and bind for a correction factor.
regulators: [carb, epa]
example: orsat

cases:
  - name: The bag is held at 5 to 10 cm or 2 to 4 in of water
    rule: gas.bag-leak
    vary: /runs/0/gasAnalysis/bagLeakCheck/pressure
    gives:
      pass: [5 cmH2O, 10 cmH2O, 2 inH2O, 4 inH2O]
      warn: [4.9 cmH2O, 10.1 cmH2O, 1.99 inH2O, 4.1 inH2O]
      unchecked: [null]

  - name: The bag stands for 10 minutes
    rule: gas.bag-leak
    vary: /runs/0/gasAnalysis/bagLeakCheck/duration
    gives: {pass: [10 min], warn: [9.9 min]}

  - name: Any displacement is a leak
    rule: gas.bag-leak
    vary: /runs/0/gasAnalysis/bagLeakCheck/displacement
    gives: {pass: [0 mmH2O], warn: [1 mmH2O, -0.01 inH2O]}

  - name: The bag may stand overnight instead
    set:
      /runs/0/gasAnalysis/bagLeakCheck: {overnight: true, pressure: 3 inH2O}
    rule: gas.bag-leak
    vary: /runs/0/gasAnalysis/bagLeakCheck/deflated
    gives: {pass: [false], warn: [true], unchecked: [null]}

  - name: A manometer that moves overnight is a leak too
    set:
      /runs/0/gasAnalysis/bagLeakCheck: {overnight: true, passed: true}
    rule: gas.bag-leak
    vary: /runs/0/gasAnalysis/bagLeakCheck/displacement
    gives: {pass: [0 mmH2O], warn: [1 mmH2O]}

  - name: The train is drawn to 250 mmHg or 10 inHg
    rule: gas.train-leak
    vary: /runs/0/gasAnalysis/trainLeakCheck/vacuum
    gives: {pass: [250 mmHg, 10 inHg], warn: [249 mmHg, 9.9 inHg], unchecked: [null]}

  - name: The vacuum is held for half a minute
    rule: gas.train-leak
    vary: /runs/0/gasAnalysis/trainLeakCheck/duration
    gives: {pass: [30 s], warn: [29 s]}

  - name: The vacuum is stable
    rule: gas.train-leak
    vary: /runs/0/gasAnalysis/trainLeakCheck/drop
    gives: {pass: [0 mmHg], warn: [1 mmHg]}

  - name: A train that holds its vacuum has no leak rate
    rule: gas.train-leak
    vary: /runs/0/gasAnalysis/trainLeakCheck/rate
    gives: {pass: [0 mL/min], warn: [1 mL/min]}

  - name: The meniscus moves 0.2 mL at most
    remove: [/runs/0/gasAnalysis/orsatLeakChecks/after]
    rule: gas.orsat-leak
    vary: /runs/0/gasAnalysis/orsatLeakChecks/before/meniscusChange
    gives: {pass: [0.2 mL], warn: [0.21 mL, -0.3 mL], unchecked: [null]}

  - name: The Orsat is watched for 4 minutes
    remove: [/runs/0/gasAnalysis/orsatLeakChecks/after]
    rule: gas.orsat-leak
    vary: /runs/0/gasAnalysis/orsatLeakChecks/before/duration
    gives: {pass: [4 min], warn: [3.9 min]}

  - name: The pipette levels hold
    rule: gas.orsat-leak
    vary: /runs/0/gasAnalysis/orsatLeakChecks/before/pipettesHeld
    gives: {warn: [false]}

  - name: A Fyrite has no such check
    set:
      /runs/0/gasAnalysis/analyzer: fyrite
    rule: gas.orsat-leak
    status: not-applicable

  - name: For a correction factor the bag's check binds
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
    rule: gas.bag-leak
    vary: /runs/0/gasAnalysis/bagLeakCheck
    gives:
      pass: [{passed: true}]
      fail: [{passed: false}, {passed: true, deflated: true}]
      missing: [null, {}]

  - name: For a correction factor the train's check binds
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
    rule: gas.train-leak
    vary: /runs/0/gasAnalysis/trainLeakCheck
    gives:
      pass: [{passed: true}]
      fail: [{passed: false}, {passed: true, drop: 1 inHg}]
      missing: [null, {}]

  - name: For a correction factor the Orsat's first check binds
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
    rule: gas.orsat-leak
    vary: /runs/0/gasAnalysis/orsatLeakChecks/before
    gives:
      pass: [{passed: true}]
      fail: [{passed: false}, {passed: true, pipettesHeld: false}]
      missing: [null, {}]

  - name: For a correction factor the Orsat's second check binds
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
    rule: gas.orsat-leak
    vary: /runs/0/gasAnalysis/orsatLeakChecks/after
    gives:
      pass: [{passed: true}]
      fail: [{passed: false}, {passed: true, meniscusChange: 0.3 mL}]
      missing: [null, {}]

  - name: A bag check after sampling binds if it was made
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
    rule: gas.bag-leak
    vary: /runs/0/gasAnalysis/bagLeakCheckAfter
    gives: {pass: [{passed: true}, {}], fail: [{passed: false}]}

  - name: A train check after sampling binds if it was made
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
    rule: gas.train-leak
    vary: /runs/0/gasAnalysis/trainLeakCheckAfter
    gives: {pass: [{passed: true}, {}], fail: [{passed: false}]}

  - name: CARB has no check by leak rate
    regulators: [carb]
    set:
      /runs/0/gasAnalysis/purpose: correction-factor
      /runs/0/gasAnalysis/trainLeakCheck: {passed: true, procedure: flow-meter}
    rule: gas.train-leak
    status: fail
