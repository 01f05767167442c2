# What the two texts share is run under both regulators.
regulators: [carb, epa]
example: one-point-train

cases:
  - name: Twelve points for a large stack
    example: coal
    rule: moisture.point-count
    vary: /runs/0/moisture/points/11
    gives: {pass: [{point: B6}], fail: [null]}

  - name: No points
    rule: moisture.point-count
    vary: /runs/0/moisture/points
    gives: {missing: [null]}

  - name: Eight points do for a circular stack under the small size
    example: coal
    remove: [/runs/0/moisture/points/11, /runs/0/moisture/points/10, /runs/0/moisture/points/9, /runs/0/moisture/points/8]
    rule: moisture.point-count
    vary: /source/stack/diameter
    gives: {pass: [23.9 in, 0.609 m], fail: [24 in, 0.61 m], missing: [null]}

  - name: Seven points never do
    example: coal
    set: {/source/stack/diameter: 20 in}
    remove: [/runs/0/moisture/points/11, /runs/0/moisture/points/10, /runs/0/moisture/points/9, /runs/0/moisture/points/8, /runs/0/moisture/points/7]
    rule: moisture.point-count
    status: fail

  - name: With no stack size, twelve points do and eleven cannot be judged
    example: coal
    remove: [/source/stack]
    rule: moisture.point-count
    vary: /runs/0/moisture/points/11
    gives: {pass: [{point: B6}], missing: [null]}

  - name: With no stack size, seven points are too few
    example: coal
    remove: [/source/stack, /runs/0/moisture/points/11, /runs/0/moisture/points/10, /runs/0/moisture/points/9, /runs/0/moisture/points/8]
    rule: moisture.point-count
    vary: /runs/0/moisture/points/7
    gives: {missing: [{point: B2}], fail: [null]}

  - name: Nine points for a small rectangular stack
    example: coal
    set: {/source/stack: {width: 30 in, depth: 15 in}}
    remove: [/runs/0/moisture/points/11, /runs/0/moisture/points/10, /runs/0/moisture/points/9]
    rule: moisture.point-count
    vary: /runs/0/moisture/points/8
    gives: {pass: [{point: B3}], fail: [null]}

  - name: Equal time at each point
    example: coal
    rule: moisture.equal-time
    vary: /runs/0/moisture/points/3/duration
    gives: {pass: [300 s], fail: [301 s, 299 s], missing: [null]}

  - name: Each point's volume within 10 % of the mean
    example: coal
    rule: moisture.constant-rate
    vary: /runs/0/moisture/points/0/meterReading
    gives: {pass: [515.09 ft3, 514.59 ft3], fail: [515.091 ft3, 514.589 ft3], missing: [null]}

  - name: The exit is strictly below its limit
    rule: moisture.exit-temperature
    vary: /runs/0/moisture/points/0/exitTemperature
    gives: {pass: [67.9 F, 19.9 C], fail: [68 F, 20 C], missing: [null]}

  - name: A blank does not hide a warm exit
    example: coal
    remove: [/runs/0/moisture/points/0/exitTemperature]
    rule: moisture.exit-temperature
    vary: /runs/0/moisture/points/3/exitTemperature
    gives: {fail: [70 F], missing: [60 F]}

  - name: The least volume
    rule: moisture.volume
    vary: /runs/0/moisture/points/0/meterReading
    gives: {pass: [21.1 ft3], fail: [20.9 ft3, 0 ft3], missing: [null]}

  - name: The least volume, metric
    set:
      /runs/0/moisture/meterStart: 0 m3
      /runs/0/moisture/points/0/meterReading: 1.2 m3
      /runs/0/moisture/barometricPressure: 760 mmHg
      /runs/0/moisture/points/0/meterTemperature: 20 C
    rule: moisture.volume
    vary: /runs/0/moisture/points/0/meterReading
    gives: {pass: [0.601 m3], fail: [0.599 m3]}

  - name: A volume on the limit passes
    regulators: [epa]
    rule: moisture.volume
    vary: /runs/0/moisture/points/0/meterReading
    gives: {pass: [21 ft3], fail: [20.999 ft3]}

  - name: The greatest rate
    rule: moisture.rate
    vary: /runs/0/moisture/points/0/meterReading
    gives: {pass: [45 ft3], fail: [45.01 ft3], missing: [null]}

  - name: The greatest rate, metric
    set:
      /runs/0/moisture/meterStart: 0 m3
      /runs/0/moisture/points/0/meterReading: 1.2 m3
      /runs/0/moisture/barometricPressure: 760 mmHg
      /runs/0/moisture/points/0/meterTemperature: 20 C
    rule: moisture.rate
    vary: /runs/0/moisture/points/0/meterReading
    gives: {pass: [1.26 m3], fail: [1.261 m3]}

  - name: The water must be recorded
    rule: moisture.water
    vary: /runs/0/moisture/condensate/final
    gives: {pass: [190 g], missing: [null]}

  - name: Gel that lost weight is queried
    rule: moisture.water
    vary: /runs/0/moisture/silicaGel/final
    gives: {pass: [200 g], warn: [199.5 g], missing: [null]}

  - name: An approximation that lost water fails
    set: {/runs/0/moisture/procedure: approximation}
    remove: [/runs/0/moisture/silicaGel]
    rule: moisture.water
    vary: /runs/0/moisture/condensate/final
    gives: {pass: [200 g], fail: [199.5 g]}

  - name: The leak limit as printed
    rule: moisture.leak-before
    vary: /runs/0/moisture/leakChecks/before/rate
    gives: {pass: [0.020 cfm, 0.00057 m3/min], fail: [0.0201 cfm, 0.000571 m3/min]}

  - name: At a low rate, 4 % is the lesser limit
    set: {/runs/0/moisture/points/0/meterReading: 24 ft3}
    rule: moisture.leak-before
    vary: /runs/0/moisture/leakChecks/before/rate
    gives: {pass: [0.016 cfm], fail: [0.0161 cfm]}

  - name: The check before the run may be attested
    rule: moisture.leak-before
    vary: /runs/0/moisture/leakChecks/before
    gives:
      pass: [{passed: true}]
      fail: [{passed: false}, {passed: true, rate: 0.03 cfm}]
      unchecked: [null]

  - name: A correction does not excuse a leak before the run
    set: {/runs/0/moisture/leakChecks/before/rate: 0.03 cfm, /runs/0/moisture/leakCorrection: true}
    rule: moisture.leak-before
    status: fail

  - name: The vacuum before the run
    set: {/runs/0/moisture/points/0/vacuum: 20 inHg}
    rule: moisture.leak-before-vacuum
    vary: /runs/0/moisture/leakChecks/before/vacuum
    gives: {pass: [15 inHg, 380 mmHg], warn: [14.9 inHg, 379 mmHg], unchecked: [null]}

  - name: A lower vacuum does if the run stays under it
    set: {/runs/0/moisture/points/0/vacuum: 100 mmHg}
    rule: moisture.leak-before-vacuum
    vary: /runs/0/moisture/leakChecks/before/vacuum
    gives: {pass: [100 mmHg, 3.94 inHg], warn: [99.5 mmHg, 3.93 inHg]}

  - name: The leak limit as printed
    rule: moisture.leak-after
    vary: /runs/0/moisture/leakChecks/after/rate
    gives: {pass: [0.020 cfm, 0.00057 m3/min], fail: [0.0201 cfm, 0.000571 m3/min]}

  - name: At a low rate, 4 % is the lesser limit
    set: {/runs/0/moisture/points/0/meterReading: 24 ft3}
    rule: moisture.leak-after
    vary: /runs/0/moisture/leakChecks/after/rate
    gives: {pass: [0.016 cfm], fail: [0.0161 cfm]}

  - name: The check after the run needs its rate
    rule: moisture.leak-after
    vary: /runs/0/moisture/leakChecks/after
    gives: {fail: [{passed: false}, {passed: false, rate: 0 cfm}], missing: [null, {passed: true}]}

  - name: A correction turns a leak into a warning, and excuses nothing else
    set: {/runs/0/moisture/leakCorrection: true}
    rule: moisture.leak-after
    vary: /runs/0/moisture/leakChecks/after
    gives:
      pass: [{rate: 0.02 cfm}]
      warn: [{rate: 0.03 cfm}, {passed: false, rate: 0.03 cfm}]
      fail: [{passed: false, rate: 0.01 cfm}]
      missing: [null]

  - name: The leak limit as printed
    set:
      /runs/0/moisture/leakChecks/componentChanges: [{elapsed: 20 min, leakCheck: {rate: 0 cfm, vacuum: 15 inHg}}]
    rule: moisture.component-change
    vary: /runs/0/moisture/leakChecks/componentChanges/0/leakCheck/rate
    gives: {pass: [0.020 cfm, 0.00057 m3/min], fail: [0.0201 cfm, 0.000571 m3/min]}

  - name: At a low rate, 4 % is the lesser limit
    set:
      /runs/0/moisture/leakChecks/componentChanges: [{elapsed: 20 min, leakCheck: {rate: 0 cfm, vacuum: 15 inHg}}]
      /runs/0/moisture/points/0/meterReading: 24 ft3
    rule: moisture.component-change
    vary: /runs/0/moisture/leakChecks/componentChanges/0/leakCheck/rate
    gives: {pass: [0.016 cfm], fail: [0.0161 cfm]}

  - name: A component change with no check
    regulators: [carb]
    set:
      /runs/0/moisture/leakChecks/componentChanges: [{elapsed: 20 min, leakCheck: {rate: 0 cfm, vacuum: 15 inHg}}]
    rule: moisture.component-change
    vary: /runs/0/moisture/leakChecks/componentChanges/0/leakCheck
    gives: {unchecked: [null]}

  - name: The check after the run reaches the run's vacuum
    set: {/runs/0/moisture/points/0/vacuum: 100 mmHg}
    rule: moisture.leak-vacuum
    vary: /runs/0/moisture/leakChecks/after/vacuum
    gives: {pass: [100 mmHg, 3.94 inHg], fail: [99.5 mmHg, 3.93 inHg], missing: [null]}

  - name: Under CARB the full vacuum always does
    regulators: [carb]
    set: {/runs/0/moisture/points/0/vacuum: 20 inHg}
    rule: moisture.leak-vacuum
    vary: /runs/0/moisture/leakChecks/after/vacuum
    gives: {pass: [15 inHg, 380 mmHg], fail: [14.9 inHg, 379 mmHg]}

  - name: A blank does not hide a high vacuum
    example: coal
    set: {/runs/0/moisture/leakChecks/after/vacuum: 10 inHg}
    remove: [/runs/0/moisture/points/0/vacuum]
    rule: moisture.leak-vacuum
    vary: /runs/0/moisture/points/3/vacuum
    gives: {fail: [11 inHg], missing: [9 inHg]}

  - name: Sampling shares the pollutant's time
    example: full
    set: {/runs/0/moisture/end: 2026-03-10T09:00:00}
    rule: moisture.simultaneous
    vary: /runs/0/moisture/start
    gives: {pass: [2026-03-10T08:00:00, 2026-03-10T08:00:59], fail: [2026-03-10T08:01:00, 2026-03-10T07:59:00], unchecked: [null]}
    run: '1'

  - name: Sampling that ends at another time fails, whenever it began
    example: full
    rule: moisture.simultaneous
    vary: /runs/0/moisture/end
    gives: {unchecked: [2026-03-10T09:00:59], fail: [2026-03-10T09:01:00, 2026-03-10T08:30:00]}
    run: '1'

  - name: Sampling lasts as long as the run
    example: full
    rule: moisture.sampling-time
    vary: /runs/0/moisture/points/0/duration
    gives: {pass: [5 min], warn: [301 s, 4 min], unchecked: [null]}
    run: '1'

  - name: With no pollutant there is nothing to match
    rule: moisture.simultaneous
    status: not-applicable

  - name: The points fit between the start and the end
    rule: moisture.clock
    vary: /runs/0/moisture/points/0/duration
    gives: {pass: [60 min], warn: [3601 s], unchecked: [null]}

  - name: The meter factor is near 1
    rule: moisture.meter-factor
    vary: /runs/0/moisture/meterFactor
    gives: {pass: [0.9, 1.1], warn: [0.89, 1.11], unchecked: [null]}

  - name: A barometer read in one unit and written in another
    set: {/runs/0/moisture/barometricPressure: 755 inHg}
    refused: /runs/0/moisture/barometricPressure

  - name: A saturated stream needs its temperature
    set: {/runs/0/moisture/saturated: true}
    rule: moisture.saturated-stream
    vary: /runs/0/moisture/points/0/stackTemperature
    gives: {pass: [110 F], missing: [null]}

  - name: The sensor in a saturated stream
    set: {/runs/0/moisture/saturated: true, /runs/0/moisture/points/0/stackTemperature: 110 F}
    rule: moisture.saturated-stream
    vary: /runs/0/moisture/equipment/stackSensorError
    gives: {pass: [1 C, -2 F], fail: [1.1 C, 2.1 F]}

  - name: Moisture of 10.5 % saturates gas at about 116.8 F
    rule: moisture.saturation
    vary: /runs/0/moisture/points/0/stackTemperature
    gives: {pass: [117.0 F, 350 F, 1200 F], warn: [116.6 F], unchecked: [null]}

  - name: Probe material
    set: {/runs/0/moisture/equipment: {probeFilter: true}}
    rule: moisture.probe
    vary: /runs/0/moisture/equipment/probeMaterial
    gives: {pass: [glass, stainless-steel], fail: [plastic], unchecked: [null]}

  - name: A probe with no filter
    set: {/runs/0/moisture/equipment: {probeFilter: false}}
    rule: moisture.probe
    status: fail

  - name: Probe heat
    rule: moisture.heater
    vary: /runs/0/moisture/equipment/probeTemperature
    gives: {pass: [106 C, 134 C, 223 F, 273 F], warn: [105.9 C, 134.1 C, 222.9 F, 273.1 F], unchecked: [null]}

  - name: Filter heat
    set: {/runs/0/moisture/equipment/probeTemperature: 120 C}
    rule: moisture.heater
    vary: /runs/0/moisture/equipment/filterTemperature
    gives: {pass: [106 C, 134 C, 223 F, 273 F], warn: [105.9 C, 134.1 C, 222.9 F, 273.1 F]}

  - name: Size of the metering system
    rule: moisture.meter-capacity
    vary: /runs/0/moisture/equipment/meterCapacity
    gives: {pass: [1.0 cfm, 0.0283 m3/min], fail: [1.01 cfm, 0.02831 m3/min], unchecked: [null]}

  - name: Barometer
    rule: moisture.barometer
    vary: /runs/0/moisture/equipment/barometerError
    gives: {pass: [2.5 mmHg, -0.1 inHg], fail: [2.51 mmHg, -0.11 inHg], unchecked: [null]}

  - name: Thermometers
    rule: moisture.thermometers
    vary: /runs/0/moisture/equipment/thermometerError
    gives: {pass: [2 F], warn: [2.1 F], unchecked: [null]}

  - name: Balance resolution
    rule: moisture.resolution
    vary: /runs/0/moisture/equipment/balanceResolution
    gives: {pass: [0.5 g], fail: [0.6 g], unchecked: [null]}

  - name: Graduated cylinder
    regulators: [carb]
    rule: moisture.resolution
    vary: /runs/0/moisture/equipment/cylinderSubdivision
    gives: {pass: [2 mL], fail: [2.5 mL]}

  - name: Settings in the meter's calibration
    rule: moisture.meter-calibration
    vary: /runs/0/moisture/meterChecks/calibrationSettings
    gives: {pass: [3], fail: [2], unchecked: [null]}

  - name: Volume at each setting
    set: {/runs/0/moisture/meterChecks/calibrationSettings: 3}
    rule: moisture.meter-calibration
    vary: /runs/0/moisture/meterChecks/calibrationVolume
    gives: {pass: [5 ft3, 0.14 m3], fail: [4.9 ft3, 0.139 m3]}

  - name: CARB recommends a leak check of the meter box
    regulators: [carb]
    rule: moisture.meter-leak
    vary: /runs/0/moisture/meterChecks/leakFree
    gives: {pass: [true], warn: [false], unchecked: [null]}

  - name: The field check lies strictly within 3 % of Y
    rule: moisture.meter-field-check
    vary: /runs/0/moisture/meterChecks/fieldFactor
    gives: {pass: [1.029, 0.971], warn: [1.03, 0.97], unchecked: [null]}

  - name: The meter factor after the test
    rule: moisture.meter-post-test
    vary: /runs/0/moisture/meterChecks/postTestFactors
    gives:
      pass: [[0.94, 0.95, 0.96], [1.05, 1.05, 1.05]]
      warn: [[1.051, 1.051, 1.051], [1, 1]]
      fail: [[0.949, 0.949, 0.949]]
      unchecked: [null]

  - name: An approximation that nothing rests on is only noted
    rule: moisture.procedure
    vary: /runs/0/moisture/procedure
    gives: {warn: [approximation], not-applicable: [reference, null]}

  - name: A wet reading rests on an approximation only if that agrees with the reference
    example: full
    set: {/runs/0/moisture/procedure: approximation, /analyzers/0/basis: wet}
    rule: moisture.procedure
    vary: /runs/0/moisture/approximationDifference
    gives: {pass: [1 %], fail: [1.1 %, null]}
    run: '1'

  - name: The approximation needs its leak check
    set: {/runs/0/moisture/procedure: approximation}
    rule: moisture.leak-before
    vary: /runs/0/moisture/leakChecks/before/rate
    gives: {pass: [0.012 cfm], fail: [0.0121 cfm], missing: [null]}

  - name: A later check of the approximation is held to the same limit
    set: {/runs/0/moisture/procedure: approximation, /runs/0/moisture/leakCorrection: true}
    rule: moisture.leak-after
    vary: /runs/0/moisture/leakChecks/after/rate
    gives: {pass: [0.012 cfm], fail: [0.0121 cfm], unchecked: [null]}

  - name: The vacuum of the approximation's leak check
    set: {/runs/0/moisture/procedure: approximation}
    rule: moisture.leak-before-vacuum
    vary: /runs/0/moisture/leakChecks/before/vacuum
    gives: {pass: [10 inHg, 250 mmHg], fail: [9.9 inHg, 249 mmHg]}

  - name: The approximation's rate
    set: {/runs/0/moisture/procedure: approximation}
    rule: moisture.rate
    vary: /runs/0/moisture/points/0/meterReading
    gives: {pass: [6.6 ft3], warn: [6.61 ft3]}

  - name: The approximation's rate, metric
    set: {/runs/0/moisture/procedure: approximation, /runs/0/moisture/meterStart: 0 L}
    rule: moisture.rate
    vary: /runs/0/moisture/points/0/meterReading
    gives: {pass: [180 L], warn: [181 L]}

  - name: The approximation needs some gas
    set: {/runs/0/moisture/procedure: approximation}
    rule: moisture.volume
    vary: /runs/0/moisture/points/0/meterReading
    gives: {pass: [0.5 ft3], fail: [0 ft3]}

  - name: An attestation does not excuse an approximation's leak that cannot be judged
    set:
      /runs/0/moisture/procedure: approximation
      /runs/0/moisture/leakChecks/before: {passed: true, rate: 0.05 cfm}
    rule: moisture.leak-before
    vary: /runs/0/moisture/points/0/duration
    gives: {fail: [60 min], missing: [null]}

  - name: Leaving out the time does not hide a leak after an approximation
    set: {/runs/0/moisture/procedure: approximation, /runs/0/moisture/leakChecks/after/rate: 0.05 cfm}
    rule: moisture.leak-after
    vary: /runs/0/moisture/points/0/duration
    gives: {fail: [60 min], missing: [null]}

  - name: An approximation is read several times at one point
    example: coal
    set: {/runs/0/moisture/procedure: approximation, /runs/0/moisture/points/1/point: A1}
    verdict: valid

  - name: A corrected leak says that it was corrected
    set: {/runs/0/moisture/leakChecks/after/rate: 0.035 cfm, /runs/0/moisture/leakCorrection: true}
    rule: moisture.leak-after
    status: warn
    says: the volume has been corrected for it

  - name: An unlikely barometric pressure is queried
    rule: moisture.meter-conditions
    vary: /runs/0/moisture/barometricPressure
    gives: {pass: [500 mmHg, 820 mmHg], warn: [499.5 mmHg, 820.5 mmHg, 39.85 inHg], unchecked: [null]}

  - name: One unlikely meter temperature is queried
    example: coal
    rule: moisture.meter-conditions
    vary: /runs/0/moisture/points/3/meterTemperature
    gives: {pass: [-40 C, 70 C], warn: [-40.5 C, 70.5 C, 70 K, 730 F], unchecked: [null]}

  - name: A point spelt another way is the same point
    example: coal
    set: {/runs/0/moisture/points/1/point: "a1 "}
    refused: /runs/0/moisture/points/1/point

  - name: A meter cannot run backwards
    set: {/runs/0/moisture/meterStart: 40 ft3}
    refused: /runs/0/moisture/points/0/meterReading

  - name: A train cannot lose water
    set: {/runs/0/moisture/condensate/final: 180 g}
    refused: /runs/0/moisture/condensate/final

  - name: Condensate is weighed or measured, not one and then the other
    set: {/runs/0/moisture/condensate/final: 280 mL}
    refused: /runs/0/moisture/condensate/final

  - name: A point is listed once
    example: coal
    set: {/runs/0/moisture/points/1/point: A1}
    refused: /runs/0/moisture/points/1/point

  - name: A component is changed within the run
    set: {/runs/0/moisture/leakChecks/componentChanges: [{elapsed: 61 min}]}
    refused: /runs/0/moisture/leakChecks/componentChanges/0/elapsed

  - name: Component changes are in order
    set: {/runs/0/moisture/leakChecks/componentChanges: [{elapsed: 30 min}, {elapsed: 20 min}]}
    refused: /runs/0/moisture/leakChecks/componentChanges/1/elapsed

  - name: A leak check cannot pass a full vacuum
    set: {/runs/0/moisture/leakChecks/after/vacuum: 100 inHg}
    refused: /runs/0/moisture/leakChecks/after/vacuum

  - name: Suction cannot pass a full vacuum
    set: {/runs/0/moisture/staticPressure: -30 inHg}
    refused: /runs/0/moisture/staticPressure

  - name: Volume and moisture
    regulators: [carb]
    results:
      - {name: standard-volume, run: '1', value: 36.006}
      - {name: moisture-fraction, run: '1', value: 0.1054299}
      - {name: water-vapour-volume, run: '1', value: 4.2435}

  - name: Volume and moisture, metric
    regulators: [carb]
    set:
      /runs/0/moisture/meterStart: 0 m3
      /runs/0/moisture/points/0/meterReading: 1.2 m3
      /runs/0/moisture/barometricPressure: 760 mmHg
      /runs/0/moisture/points/0/meterTemperature: 20 C
    results:
      - {name: standard-volume, run: '1', value: 1.200852}
      - {name: moisture-fraction, run: '1', value: 0.09095369}

  - name: Condensate by volume
    regulators: [carb]
    set: {/runs/0/moisture/condensate: {initial: 200 mL, final: 280 mL}}
    results:
      - {name: standard-volume, run: '1', value: 36.006}
      - {name: moisture-fraction, run: '1', value: 0.1052876}

  - name: Condensate by volume, metric
    regulators: [carb]
    set:
      /runs/0/moisture/meterStart: 0 m3
      /runs/0/moisture/points/0/meterReading: 1.2 m3
      /runs/0/moisture/barometricPressure: 760 mmHg
      /runs/0/moisture/points/0/meterTemperature: 20 C
      /runs/0/moisture/condensate: {initial: 200 mL, final: 280 mL}
    results:
      - {name: standard-volume, run: '1', value: 1.200852}
      - {name: moisture-fraction, run: '1', value: 0.09084358}

  - name: The approximation adds the water that leaves the train
    regulators: [carb]
    set: {/runs/0/moisture/procedure: approximation}
    results:
      - {name: standard-volume, run: '1', value: 36.006}
      - {name: moisture-fraction, run: '1', value: 0.1198263}

  - name: Each leak is corrected over its own stretch of the run
    regulators: [carb]
    set:
      /runs/0/moisture/leakChecks/componentChanges: [{elapsed: 10 min, leakCheck: {rate: 0.05 cfm}}, {elapsed: 25 min, leakCheck: {rate: 0.01 cfm}}]
      /runs/0/moisture/leakChecks/after/rate: 0.03 cfm
      /runs/0/moisture/leakCorrection: true
    rule: moisture.component-change
    status: warn
    results:
      - {name: standard-volume, run: '1', value: 35.35589}
      - {name: moisture-fraction, run: '1', value: 0.1071607}

  - name: At a low rate the correction starts from 4 %
    regulators: [carb]
    set:
      /runs/0/moisture/points/0/meterReading: 24 ft3
      /runs/0/moisture/leakChecks/after/rate: 0.03 cfm
      /runs/0/moisture/leakCorrection: true
    results:
      - {name: standard-volume, run: '1', value: 23.16386}
      - {name: moisture-fraction, run: '1', value: 0.1548307}

  - name: The lower meter factor is used on request
    regulators: [carb]
    set: {/runs/0/moisture/meterChecks: {postTestFactors: [0.93, 0.94, 0.95], useLowerFactor: true}}
    rule: moisture.meter-post-test
    status: warn
    results:
      - {name: standard-volume, run: '1', value: 33.84564}
      - {name: moisture-fraction, run: '1', value: 0.1114097}

  - name: A meter that held its factor keeps it
    regulators: [carb]
    set: {/runs/0/moisture/meterChecks: {postTestFactors: [0.96, 0.96, 0.96], useLowerFactor: true}}
    results:
      - {name: standard-volume, run: '1', value: 36.006}
      - {name: moisture-fraction, run: '1', value: 0.1054299}

  - name: Steam tables give 7.385 kPa at 40 C, and the lower value is the result
    regulators: [carb]
    set:
      /runs/0/moisture/saturated: true
      /runs/0/moisture/points/0/stackTemperature: 40 C
      /runs/0/moisture/barometricPressure: 101 kPa
      /runs/0/moisture/staticPressure: -1 kPa
    results: [{name: moisture-fraction, run: '1', value: 0.07385}]

  - name: Below saturation the measured value stands
    regulators: [carb]
    set: {/runs/0/moisture/saturated: true, /runs/0/moisture/points/0/stackTemperature: 60 C}
    results:
      - {name: standard-volume, run: '1', value: 36.006}
      - {name: moisture-fraction, run: '1', value: 0.1054299}

  - name: A saturated stream with no temperature has no result
    regulators: [carb]
    set: {/runs/0/moisture/saturated: true}
    results: [{name: moisture-fraction, run: '1'}]

  - name: A meter that did not turn gives no moisture
    regulators: [carb]
    set: {/runs/0/moisture/points/0/meterReading: 0 ft3}
    results: [{name: moisture-fraction, run: '1'}]

untestable:
  carb-4 moisture.procedure absent: A train with no procedure stated is held to the reference procedure.
  epa-4 moisture.procedure absent: A train with no procedure stated is held to the reference procedure.
