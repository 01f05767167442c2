regulators: [epa]
example: one-traverse

cases:
  - name: The exhaust of a fuel is not air
    set: {/source/fuel: natural-gas}
    rule: flow.air
    status: warn

  - name: Gas from no fuel may be air
    rule: flow.air
    status: pass

  - name: From raw readings to lb/hr under EPA
    regulators: [epa]
    example: measured-flow
    verdict: valid
    results:
      - {name: moisture-fraction, run: '1', value: 0.1617453}
      - {name: dry-molecular-weight, run: '1', value: 29.69733}
      - {name: wet-molecular-weight, run: '1', value: 27.80534}
      - {name: stack-velocity, run: '1', value: 32.30757}
      - {name: actual-flow, run: '1', value: 24359.33}
      - {name: concentration, run: '1', subject: NOx, value: 42.52773}
      - {name: dry-standard-flow, run: '1', value: 13262.33}
      - {name: mass-rate, run: '1', subject: NOx, value: 4.041071}
      - {name: dry-standard-flow, run: '2', value: 13119.64}
      - {name: mass-rate, run: '2', subject: NOx, value: 3.986143}
      - {name: dry-standard-flow, run: '3', value: 13358.63}
      - {name: mass-rate, run: '3', subject: NOx, value: 4.172019}
      - {name: mass-rate, subject: NOx, value: 4.066411}

  - name: From raw readings to lb/hr under CARB
    regulators: [carb]
    example: measured-flow
    verdict: valid
    results:
      - {name: moisture-fraction, run: '1', value: 0.1616928}
      - {name: dry-molecular-weight, run: '1', value: 29.69733}
      - {name: wet-molecular-weight, run: '1', value: 27.80596}
      - {name: stack-velocity, run: '1', value: 32.30721}
      - {name: actual-flow, run: '1', value: 24359.06}
      - {name: concentration, run: '1', subject: NOx, value: 42.52773}
      - {name: dry-standard-flow, run: '1', value: 13263.01}
      - {name: mass-rate, run: '1', subject: NOx, value: 4.044428}
      - {name: dry-standard-flow, run: '2', value: 13120.3}
      - {name: mass-rate, run: '2', subject: NOx, value: 3.989452}
      - {name: dry-standard-flow, run: '3', value: 13359.33}
      - {name: mass-rate, run: '3', subject: NOx, value: 4.175488}
      - {name: mass-rate, subject: NOx, value: 4.06979}

  - name: Air in a rectangular stack, metric
    set:
      /runs/0/moisture: {barometricPressure: 29.92 inHg, meterFactor: 1, meterStart: 0 ft3, points: [{duration: 60 min, meterReading: 36 ft3, meterTemperature: 68 F, exitTemperature: 55 F, vacuum: 4 inHg}], condensate: {initial: 200 g, final: 280 g}, silicaGel: {initial: 200 g, final: 210 g}, leakChecks: {before: {rate: 0 cfm, vacuum: 15 inHg}, after: {rate: 0 cfm, vacuum: 15 inHg}}, balanceCheck: {certified: 500 g, measured: 500 g}}
      /source/stack: {width: 1.2 m, depth: 90 cm}
      /runs/0/velocity/points: [{velocityHead: 6.4 mmH2O, stackTemperature: 200 C}]
      /runs/0/velocity/barometricPressure: 755 mmHg
      /runs/0/velocity/staticPressure: -13.6 mmH2O
    results:
      - {name: wet-molecular-weight, run: '1', value: 27.83988}
      - {name: stack-velocity, run: '1', value: 11.15517}
      - {name: dry-standard-flow, run: '1', value: 397.3859}

  - name: With no gas analysis the analyzers give the molecular weight
    example: measured-flow
    remove: [/runs/0/gasAnalysis]
    rule: flow.molecular-weight
    run: '1'
    status: pass
    verdict: valid

  - name: Each point needs its readings
    rule: flow.readings
    vary: /runs/0/velocity/points/0
    gives:
      pass: [{velocityHead: 0 inH2O, stackTemperature: 540 F}]
      missing: [{velocityHead: 0.2 inH2O}, {stackTemperature: 540 F}]

  - name: A traverse that shows no flow fails
    rule: flow.readings
    vary: /runs/0/velocity/points
    gives:
      fail:
        - [{velocityHead: 0 inH2O, stackTemperature: 540 F}, {velocityHead: 0 inH2O, stackTemperature: 540 F}]
      missing: [null]

  - name: The static pressure is needed
    rule: flow.readings
    vary: /runs/0/velocity/staticPressure
    gives: {missing: [null]}

  - name: Only air needs no gas analysis
    rule: flow.molecular-weight
    vary: /runs/0/velocity/air
    gives: {pass: [true], missing: [false, null]}

  - name: With no moisture there is no flow
    rule: flow.moisture
    status: missing
    results: [{name: dry-standard-flow, run: '1'}]

  - name: The run's own moisture
    example: measured-flow
    rule: flow.moisture
    status: pass

  - name: The pressure holds before the traverse
    rule: flow.leak-before
    vary: /runs/0/velocity/leakChecks/before/impact/change
    gives: {pass: [0.10 inH2O, -2.5 mmH2O], warn: [0.101 inH2O, 2.51 mmH2O]}

  - name: The test pressure before the traverse
    rule: flow.leak-before
    vary: /runs/0/velocity/leakChecks/before/static/pressure
    gives: {pass: [-3.0 inH2O, 7.6 cmH2O], warn: [-2.99 inH2O, 7.59 cmH2O]}

  - name: The time held before the traverse
    rule: flow.leak-before
    vary: /runs/0/velocity/leakChecks/before/static/duration
    gives: {pass: [15 s], warn: [14.9 s]}

  - name: The check before the traverse may be attested
    rule: flow.leak-before
    vary: /runs/0/velocity/leakChecks/before
    gives:
      pass: [{passed: true}]
      warn: [{passed: false}, {passed: true, impact: {change: 1 inH2O}}]
      unchecked: [null]

  - name: The pressure holds after the traverse
    rule: flow.leak-after
    vary: /runs/0/velocity/leakChecks/after/impact/change
    gives: {pass: [0.10 inH2O, -2.5 mmH2O], fail: [0.101 inH2O, 2.51 mmH2O], missing: [null]}

  - name: The test pressure after the traverse
    rule: flow.leak-after
    vary: /runs/0/velocity/leakChecks/after/static/pressure
    gives: {pass: [-3.0 inH2O, 7.6 cmH2O], fail: [-2.99 inH2O, 7.59 cmH2O]}

  - name: The time held after the traverse
    rule: flow.leak-after
    vary: /runs/0/velocity/leakChecks/after/static/duration
    gives: {pass: [15 s], fail: [14.9 s]}

  - name: The check after the traverse may be attested
    rule: flow.leak-after
    vary: /runs/0/velocity/leakChecks/after
    gives:
      pass: [{passed: true}]
      fail: [{passed: false}, {passed: true, impact: {change: 1 inH2O}}]
      missing: [null]

  - name: A mean velocity head that is too low
    rule: flow.gauge
    vary: /runs/0/velocity/points
    gives:
      pass:
        - [{velocityHead: 0 inH2O, stackTemperature: 540 F}, {velocityHead: 0.1 inH2O, stackTemperature: 540 F}]
        - [{velocityHead: 0 mmH2O, stackTemperature: 540 F}, {velocityHead: 2.54 mmH2O, stackTemperature: 540 F}]
      fail:
        - [{velocityHead: 0 inH2O, stackTemperature: 540 F}, {velocityHead: 0.0999 inH2O, stackTemperature: 540 F}]
        - [{velocityHead: 0 mmH2O, stackTemperature: 540 F}, {velocityHead: 2.53 mmH2O, stackTemperature: 540 F}]
      missing: [null]

  - name: T excuses low readings up to 1.05
    rule: flow.gauge
    vary: /runs/0/velocity/points
    gives:
      pass:
        - [{velocityHead: 0.0488 inH2O, stackTemperature: 540 F}]
        - [{velocityHead: 1.24 mmH2O, stackTemperature: 540 F}]
        - [{velocityHead: 0.0488 inH2O, stackTemperature: 540 F}, {velocityHead: 0.0488 inH2O, stackTemperature: 540 F}]
      fail:
        - [{velocityHead: 0.0487 inH2O, stackTemperature: 540 F}]
        - [{velocityHead: 1.239 mmH2O, stackTemperature: 540 F}]

  - name: T is judged the same where only the share is at fault
    rule: flow.gauge
    vary: /runs/0/velocity/points
    gives:
      pass:
        - [{velocityHead: 0.0487 inH2O, stackTemperature: 540 F}, {velocityHead: 0.0487 inH2O, stackTemperature: 540 F}, {velocityHead: 0.06 inH2O, stackTemperature: 540 F}]
      fail:
        - [{velocityHead: 0.04 inH2O, stackTemperature: 540 F}, {velocityHead: 0.04 inH2O, stackTemperature: 540 F}, {velocityHead: 0.071 inH2O, stackTemperature: 540 F}]

  - name: A tenth of the readings may be low
    set:
      /runs/0/velocity/points:
        - {velocityHead: 0 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
        - {velocityHead: 0.06 inH2O, stackTemperature: 540 F}
    rule: flow.gauge
    vary: /runs/0/velocity/points/19
    gives: {pass: [{velocityHead: 0.06 inH2O, stackTemperature: 540 F}], fail: [null]}

  - name: A more sensitive gauge may read low heads
    set:
      /runs/0/velocity/points: [{velocityHead: 0.01 inH2O, stackTemperature: 540 F}]
      /runs/0/velocity/sensitiveGauge: true
    rule: flow.gauge
    status: not-applicable

  - name: The sensor agrees within 1.5 % of 1000 R
    rule: flow.temperature-sensor
    vary: /runs/0/velocity/temperatureCheck/sensor
    gives: {pass: [555 F, 525 F], fail: [555.1 F, 524.9 F], missing: [null]}

  - name: It is checked within 10 % of the stack's temperature
    rule: flow.temperature-sensor
    vary: /runs/0/velocity/temperatureCheck
    gives:
      pass: [{reference: 440 F, sensor: 440 F}, {reference: 640 F, sensor: 640 F}]
      fail: [{reference: 439 F, sensor: 439 F}, {reference: 70 F, sensor: 70 F}]

  - name: A coefficient other than the baseline needs a calibration
    rule: flow.pitot-coefficient
    vary: /runs/0/velocity/pitot/coefficient
    gives: {pass: [0.84], missing: [0.83, 0.85, null]}

  - name: A standard pitot's coefficient
    set: {/runs/0/velocity/pitot/type: standard}
    rule: flow.pitot-coefficient
    vary: /runs/0/velocity/pitot/coefficient
    gives: {pass: [0.98, 1.0], fail: [0.979, 1.001, 0.84]}

  - name: A calibrated coefficient is the one used
    set:
      /runs/0/velocity/pitot/calibrationA: [0.81, 0.81, 0.81]
      /runs/0/velocity/pitot/calibrationB: [0.82, 0.82, 0.82]
    rule: flow.pitot-coefficient
    vary: /runs/0/velocity/pitot/coefficient
    gives: {pass: [0.805, 0.815, 0.825], fail: [0.8251, 0.84]}

  - name: Each side agrees with itself and the other
    set:
      /runs/0/velocity/pitot/calibrationA: [0.81, 0.81, 0.81]
      /runs/0/velocity/pitot/calibrationB: [0.82, 0.82, 0.82]
    rule: flow.pitot-calibration
    vary: /runs/0/velocity/pitot/calibrationB
    gives:
      pass: [[0.82, 0.82, 0.82], [0.795, 0.81, 0.825], null]
      fail: [[0.821, 0.821, 0.821], [0.794, 0.81, 0.826]]
      missing: [[0.81, 0.81]]

  - name: The tubing's diameter
    rule: flow.pitot-dimensions
    vary: /runs/0/velocity/pitot
    gives:
      pass:
        - {coefficient: 0.84, tubingDiameter: 0.1875 in, openingA: 0.25 in, openingB: 0.25 in}
        - {coefficient: 0.84, tubingDiameter: 0.375 in, openingA: 0.5 in, openingB: 0.5 in}
        - {coefficient: 0.84, tubingDiameter: 0.48 cm, openingA: 0.6 cm, openingB: 0.6 cm}
        - {coefficient: 0.84, tubingDiameter: 0.95 cm, openingA: 1.2 cm, openingB: 1.2 cm}
      fail:
        - {coefficient: 0.84, tubingDiameter: 0.18745 in, openingA: 0.25 in, openingB: 0.25 in}
        - {coefficient: 0.84, tubingDiameter: 0.3751 in, openingA: 0.5 in, openingB: 0.5 in}
        - {coefficient: 0.84, tubingDiameter: 0.479 cm, openingA: 0.6 cm, openingB: 0.6 cm}
        - {coefficient: 0.84, tubingDiameter: 0.951 cm, openingA: 1.2 cm, openingB: 1.2 cm}
      unchecked: [null]

  - name: The openings' distance from the base
    rule: flow.pitot-dimensions
    vary: /runs/0/velocity/pitot
    gives:
      pass:
        - {coefficient: 0.84, tubingDiameter: 0.2 in, openingA: 0.21 in, openingB: 0.21 in}
        - {coefficient: 0.84, tubingDiameter: 0.2 in, openingA: 0.3 in, openingB: 0.3 in}
      fail:
        - {coefficient: 0.84, tubingDiameter: 0.2 in, openingA: 0.209 in, openingB: 0.209 in}
        - {coefficient: 0.84, tubingDiameter: 0.2 in, openingA: 0.301 in, openingB: 0.301 in}
      warn: [{coefficient: 0.84, tubingDiameter: 0.2 in, openingA: 0.25 in, openingB: 0.251 in}]

  - name: Alignment
    rule: flow.pitot-alignment
    vary: /runs/0/velocity/pitot/aligned
    gives: {pass: [true], fail: [false], unchecked: [null]}

  - name: Assembly
    rule: flow.pitot-assembly
    vary: /runs/0/velocity/pitot/interferenceFree
    gives: {pass: [true], fail: [false], unchecked: [null]}

  - name: A standard pitot reads the same after back purging
    set: {/runs/0/velocity/pitot/type: standard, /runs/0/velocity/backPurge/before: 0.2 inH2O}
    rule: flow.back-purge
    vary: /runs/0/velocity/backPurge/after
    gives: {pass: [0.21 inH2O, 0.19 inH2O], fail: [0.211 inH2O], missing: [null]}

  - name: The manometer is zeroed hourly
    rule: flow.manometer-zero
    vary: /runs/0/velocity/zeroCheckInterval
    gives: {pass: [1 h], fail: [61 min], unchecked: [null]}

  - name: Barometer
    rule: flow.barometer
    vary: /runs/0/velocity/barometerError
    gives: {pass: [2.54 mmHg, 0.1 inHg], fail: [2.541 mmHg, 0.11 inHg], unchecked: [null]}

  - name: Static gauge
    rule: flow.static-gauge
    vary: /runs/0/velocity/staticGaugeError
    gives: {pass: [2.5 mmHg, 0.1 inHg], fail: [2.51 mmHg, 0.11 inHg], unchecked: [null]}

  - name: A stated flow is held against the traverse
    example: measured-flow
    rule: flow.stated
    vary: /runs/0/flow
    gives: {pass: [13327 dscfm], warn: [13330 dscfm, 13130 dscfm], not-applicable: [null]}
    run: '1'

  - name: With no traversed flow there is nothing to hold it against
    set: {/runs/0/flow: 1000 dscfm}
    rule: flow.stated
    status: unchecked

  - name: The pitot's temperatures cross-check the moisture
    set:
      /runs/0/moisture: {barometricPressure: 29.92 inHg, meterFactor: 1, meterStart: 0 ft3, points: [{duration: 60 min, meterReading: 36 ft3, meterTemperature: 68 F, exitTemperature: 55 F, vacuum: 4 inHg}], condensate: {initial: 200 g, final: 280 g}, silicaGel: {initial: 200 g, final: 210 g}, leakChecks: {before: {rate: 0 cfm, vacuum: 15 inHg}, after: {rate: 0 cfm, vacuum: 15 inHg}}, balanceCheck: {certified: 500 g, measured: 500 g}}
    rule: moisture.saturation
    vary: /runs/0/velocity/points
    gives: {pass: [[{velocityHead: 0.2 inH2O, stackTemperature: 540 F}]], warn: [[{stackTemperature: 100 F}]]}

  - name: A velocity cannot rest on an approximation
    example: measured-flow
    set: {/runs/0/moisture/procedure: approximation}
    rule: moisture.procedure
    status: fail

  - name: A velocity head cannot be negative
    set: {/runs/0/velocity/points/0/velocityHead: -0.1 inH2O}
    refused: /runs/0/velocity/points/0/velocityHead

untestable:
  epa-2 flow.air absent: The rule is only asked where the document takes the gas to be air.
