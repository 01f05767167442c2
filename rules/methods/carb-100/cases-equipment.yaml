regulators: [carb]
example: one-analyzer
given:
  /sampleSystem:
    leakCheck: {passed: true}
    probe: {diameter: 9 mm, material: quartz}
    conditioner: {outletTemperature: 4 C, ambientTemperature: 40 C, material: teflon, bubblesThroughCondensate: false}
    heater: {temperature: 130 C}
    recorder: {permanent: true, resolution: 0.1 %}
  /analyzers/0/vendor:
    detectionLimit: 1 %
    noise: 0.5 %
    responseTime: 20 s
    repeatability: 0.5 %
    zeroDrift: 0.5 %
    spanDrift: 0.5 %
    interference: 2 %
    temperatureResponse: 1 %
    permanentChange: false
    linearity: 0.5 %

cases:
  - name: The leak check may be attested, but a measured leak fails it
    rule: system.leak
    vary: /sampleSystem/leakCheck
    gives:
      pass: [{passed: true}, {rate: 0 mL/min}, {passed: true, atMaximumVacuum: true}]
      fail: [{passed: false}, {passed: true, rate: 1 mL/min}, {passed: true, atMaximumVacuum: false}]
      missing: [null, {atMaximumVacuum: true}]

  - name: The probe is 6 mm wide or more
    rule: system.probe
    vary: /sampleSystem/probe/diameter
    gives: {pass: [6 mm, 0.25 in], fail: [5.9 mm], unchecked: [null]}

  - name: A Teflon nozzle is not listed
    rule: system.probe
    vary: /sampleSystem/probe/nozzleMaterial
    gives: {pass: [porcelain], fail: [teflon]}

  - name: The line is inert
    rule: system.line
    vary: /sampleSystem/lineInert
    gives: {pass: [true], fail: [false], unchecked: [null]}

  - name: Bias gases enter at the probe
    regulators: [carb, epa]
    rule: system.gas-inlet
    vary: /sampleSystem/gasesEnterAtProbe
    gives: {pass: [true], fail: [false], unchecked: [null]}

  - name: The conditioner reaches 15 C or 60 F, each as printed
    rule: system.conditioner
    vary: /sampleSystem/conditioner/outletTemperature
    gives: {pass: [15 C, 60 F], fail: [15.1 C, 60.1 F], unchecked: [null]}

  - name: On a cool day the conditioner reaches 11 C or 20 F under the ambient
    rule: system.conditioner
    vary: /sampleSystem/conditioner
    gives:
      pass:
        - {outletTemperature: 4 C, ambientTemperature: 15 C}
        - {outletTemperature: 40 F, ambientTemperature: 60 F}
      fail:
        - {outletTemperature: 4.1 C, ambientTemperature: 15 C}
        - {outletTemperature: 40.1 F, ambientTemperature: 60 F}

  - name: The sample does not bubble through the condensate
    rule: system.conditioner-contact
    vary: /sampleSystem/conditioner/bubblesThroughCondensate
    gives: {pass: [false], fail: [true], unchecked: [null]}

  - name: Heaters reach 120 C or 248 F
    rule: system.heater
    vary: /sampleSystem/heater/temperature
    gives: {pass: [120 C, 248 F], fail: [119.9 C, 247.9 F], unchecked: [null]}

  - name: Heaters stay above the dew point
    regulators: [carb, epa]
    rule: system.heater
    vary: /sampleSystem/heater/dewPoint
    gives: {pass: [129.9 C], fail: [130 C]}

  - name: Analyzers are sheltered
    rule: system.shelter
    vary: /sampleSystem/sheltered
    gives: {pass: [true], fail: [false], unchecked: [null]}

  - name: The recorder resolves 0.5 % of the range
    rule: system.recorder
    vary: /sampleSystem/recorder/resolution
    gives: {pass: [0.5 %], fail: [0.51 %], unchecked: [null]}

  - name: An electronic recorder can integrate over 10 s
    rule: system.recorder
    vary: /sampleSystem/recorder/interval
    gives: {pass: [10 s], fail: [11 s]}

  - name: The barometer is good to 2.5 mmHg
    rule: system.barometer
    vary: /sampleSystem/barometerAccuracy
    gives: {pass: [2.5 mmHg], fail: [2.6 mmHg], unchecked: [null]}

  - name: Detection limit
    rule: analyzer.vendor-data
    vary: /analyzers/0/vendor/detectionLimit
    gives: {pass: [2 %], fail: [2.1 %], unchecked: [null]}

  - name: Noise
    rule: analyzer.vendor-data
    vary: /analyzers/0/vendor/noise
    gives: {pass: [0.99 %], fail: [1 %, -1 %]}

  - name: A NOx analyzer responds in under 30 s
    rule: analyzer.vendor-data
    vary: /analyzers/0/vendor/responseTime
    gives: {pass: [29.9 s], fail: [30 s]}

  - name: A CO analyzer responds in under 60 s
    set: {/analyzers/0/gas: CO, /runs/0/instrumental/readings: {CO: {average: 40}}}
    rule: analyzer.vendor-data
    vary: /analyzers/0/vendor/responseTime
    gives: {pass: [59.9 s], fail: [60 s]}

  - name: Repeatability
    rule: analyzer.vendor-data
    vary: /analyzers/0/vendor/repeatability
    gives: {pass: [1 %], fail: [1.1 %]}

  - name: Zero drift in 24 hours
    rule: analyzer.vendor-data
    vary: /analyzers/0/vendor/zeroDrift
    gives: {pass: [0.99 %], fail: [1 %]}

  - name: Span drift in 24 hours
    rule: analyzer.vendor-data
    vary: /analyzers/0/vendor/spanDrift
    gives: {pass: [0.99 %], fail: [1 %]}

  - name: Vendor's interference
    rule: analyzer.vendor-data
    vary: /analyzers/0/vendor/interference
    gives: {pass: [4.99 %], fail: [5 %]}

  - name: Response to temperature
    rule: analyzer.vendor-data
    vary: /analyzers/0/vendor/temperatureResponse
    gives: {pass: [2 %], fail: [2.1 %]}

  - name: Linearity
    rule: analyzer.vendor-data
    vary: /analyzers/0/vendor/linearity
    gives: {pass: [0.99 %], fail: [1 %]}

  - name: The converter is 90 % efficient
    regulators: [carb, epa]
    rule: analyzer.converter
    vary: /analyzers/0/converterEfficiency
    gives: {pass: [90 %], fail: [89.9 %], missing: [null]}

  - name: NO2 under 5 % of NOx needs no converter
    remove: [/analyzers/0/converterEfficiency]
    rule: analyzer.converter
    vary: /analyzers/0/converter/no2Share
    gives: {not-applicable: [4.9 %], missing: [5 %]}

  - name: The converter is tested before the first run
    rule: analyzer.converter-timing
    vary: /analyzers/0/converter/testedAt
    gives: {pass: [2026-03-10T08:00:00], fail: [2026-03-10T08:01:00], unchecked: [null]}

  - name: With ammonia the converter stays at 350 C or under
    rule: analyzer.converter-temperature
    vary: /analyzers/0/converter
    gives:
      pass: [{ammoniaPresent: true, temperature: 350 C}]
      fail: [{ammoniaPresent: true, temperature: 351 C}]
      not-applicable: [{ammoniaPresent: false, temperature: 650 C}]
      unchecked: [{temperature: 650 C}]

  - name: Interference is within 5 % of the range
    rule: analyzer.interference
    vary: /analyzers/0/interference
    gives: {pass: [5, -5], fail: [5.1, -5.1], missing: [null]}
