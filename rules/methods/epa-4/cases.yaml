# What differs from CARB Method 4. The cases beside that method are run under EPA too.
regulators: [epa]
example: one-point-train

cases:
  - name: Condensate must be weighed
    rule: moisture.condensate-weighed
    vary: /runs/0/moisture/condensate
    gives: {pass: [{initial: 200 g, final: 280 g}], fail: [{initial: 200 mL, final: 280 mL}], missing: [null]}

  - name: The balance reads within 0.5 g
    rule: moisture.balance
    vary: /runs/0/moisture/balanceCheck/measured
    gives: {pass: [500.5 g, 499.5 g], fail: [500.51 g, 499.4 g], missing: [null]}

  - name: A light check weight must be near a loaded impinger
    set: {/runs/0/moisture/balanceCheck: {certified: 499 g, measured: 499 g}}
    rule: moisture.balance
    vary: /runs/0/moisture/balanceCheck/loadedImpinger
    gives: {pass: [549 g, 449 g], fail: [549.5 g, null]}

  - name: The weight's class
    rule: moisture.balance
    vary: /runs/0/moisture/balanceCheck/weightClass
    gives: {pass: [6], fail: [7]}

  - name: The balance is checked on the day
    rule: moisture.balance
    vary: /runs/0/moisture/balanceCheck/date
    gives: {pass: [2026-03-10], fail: [2026-03-09]}

  - name: A component change needs its check
    set:
      /runs/0/moisture/leakChecks/componentChanges: [{elapsed: 20 min, leakCheck: {rate: 0 cfm, vacuum: 15 inHg}}]
    rule: moisture.component-change
    vary: /runs/0/moisture/leakChecks/componentChanges/0/leakCheck
    gives: {missing: [null, {passed: true}]}

  - name: Only the vacuum up to the change counts
    example: metric
    set:
      /runs/0/moisture/leakChecks/componentChanges: [{elapsed: 20 min, leakCheck: {rate: 0 cfm, vacuum: 15 inHg}}]
      /runs/0/moisture/points/4/vacuum: 200 mmHg
    rule: moisture.component-change-vacuum
    vary: /runs/0/moisture/leakChecks/componentChanges/0/leakCheck/vacuum
    gives: {pass: [100 mmHg, 3.94 inHg], fail: [99.5 mmHg, 3.93 inHg], missing: [null]}

  - name: The full vacuum does not excuse a higher one in the run
    set: {/runs/0/moisture/points/0/vacuum: 16 inHg}
    rule: moisture.leak-vacuum
    status: fail

  - name: A leak in the meter box must be mended
    rule: moisture.meter-leak
    vary: /runs/0/moisture/meterChecks/leakFree
    gives: {pass: [true], fail: [false], unchecked: [null]}

  - name: A test from before the edition is told so
    rule: method.edition
    vary: /date
    gives: {pass: [2020-12-07], missing: [2020-12-06]}

  - name: Volume and moisture
    results:
      - {name: standard-volume, run: '1', value: 36.0}
      - {name: moisture-fraction, run: '1', value: 0.1054656}
      - {name: water-vapour-volume, run: '1', value: 4.2444}

  - name: Volume and moisture, metric
    set:
      /runs/0/moisture/meterStart: 0 m3
      /runs/0/moisture/points/0/meterReading: 1.2 m3
      /runs/0/moisture/barometricPressure: 760 mmHg
      /runs/0/moisture/points/0/meterTemperature: 20 C
    results:
      - {name: standard-volume, run: '1', value: 1.2}
      - {name: moisture-fraction, run: '1', value: 0.09101238}

  - name: Condensate by volume
    set: {/runs/0/moisture/condensate: {initial: 200 mL, final: 280 mL}}
    results:
      - {name: standard-volume, run: '1', value: 36.0}
      - {name: moisture-fraction, run: '1', value: 0.1053146}

  - name: The approximation adds the water that leaves the train
    set: {/runs/0/moisture/procedure: approximation}
    results:
      - {name: standard-volume, run: '1', value: 36.0}
      - {name: moisture-fraction, run: '1', value: 0.1198588}

  - name: Each leak is corrected over its own stretch of the run
    set:
      /runs/0/moisture/leakChecks/componentChanges: [{elapsed: 10 min, leakCheck: {rate: 0.05 cfm}}, {elapsed: 25 min, leakCheck: {rate: 0.01 cfm}}]
      /runs/0/moisture/leakChecks/after/rate: 0.03 cfm
      /runs/0/moisture/leakCorrection: true
    rule: moisture.component-change
    status: warn
    results:
      - {name: standard-volume, run: '1', value: 35.35}
      - {name: moisture-fraction, run: '1', value: 0.107197}

  - name: At a low rate the correction starts from 4 %
    set:
      /runs/0/moisture/points/0/meterReading: 24 ft3
      /runs/0/moisture/leakChecks/after/rate: 0.03 cfm
      /runs/0/moisture/leakCorrection: true
    results:
      - {name: standard-volume, run: '1', value: 23.16}
      - {name: moisture-fraction, run: '1', value: 0.1548802}

  - name: The lower meter factor is used on request
    set: {/runs/0/moisture/meterChecks: {postTestFactors: [0.93, 0.94, 0.95], useLowerFactor: true}}
    rule: moisture.meter-post-test
    status: warn
    results:
      - {name: standard-volume, run: '1', value: 33.84}
      - {name: moisture-fraction, run: '1', value: 0.1114472}

  - name: A meter that held its factor keeps it
    set: {/runs/0/moisture/meterChecks: {postTestFactors: [0.96, 0.96, 0.96], useLowerFactor: true}}
    results:
      - {name: standard-volume, run: '1', value: 36.0}
      - {name: moisture-fraction, run: '1', value: 0.1054656}

  - name: Steam tables give 7.385 kPa at 40 C, and the lower value is the result
    set:
      /runs/0/moisture/saturated: true
      /runs/0/moisture/points/0/stackTemperature: 40 C
      /runs/0/moisture/barometricPressure: 101 kPa
      /runs/0/moisture/staticPressure: -1 kPa
    results: [{name: moisture-fraction, run: '1', value: 0.07385}]

  - name: Below saturation the measured value stands
    set: {/runs/0/moisture/saturated: true, /runs/0/moisture/points/0/stackTemperature: 60 C}
    results:
      - {name: standard-volume, run: '1', value: 36.0}
      - {name: moisture-fraction, run: '1', value: 0.1054656}

  - name: A saturated stream with no temperature has no result
    set: {/runs/0/moisture/saturated: true}
    results: [{name: moisture-fraction, run: '1'}]

  - name: A meter that did not turn gives no moisture
    set: {/runs/0/moisture/points/0/meterReading: 0 ft3}
    results: [{name: moisture-fraction, run: '1'}]
