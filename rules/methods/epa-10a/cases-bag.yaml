regulators: [epa]
example: one-bag

cases:
  - name: CARB borrows the method
    regulators: [carb]
    verdict: valid

  - name: Equations 10A-1 to 10A-4 at a row of the table
    verdict: valid
    results: [{name: bag-concentration, run: "1", subject: CO, value: 207.3379}]

  - name: Bulbs of different sizes
    example: refinery
    results: [{name: bag-concentration, run: "1", subject: CO, value: 188.1709}]

  - name: The table is interpolated
    set: {/runs/0/bagSample/siteTemperature: 69.8 F}
    results: [{name: bag-concentration, run: "1", subject: CO, value: 207.6639}]

  - name: With condensate the room's conditions hold
    set: {/runs/0/bagSample/condensateVisible: true}
    results: [{name: bag-concentration, run: "1", subject: CO, value: 207.9168}]

  - name: Beyond the table, water at 40 C has 7.385 kPa
    set: {/runs/0/bagSample/siteTemperature: 40 C}
    rule: bag.vapour-pressure
    status: warn
    verdict: valid
    results: [{name: bag-concentration, run: "1", subject: CO, value: 218.65}]

  - name: The ends of the table
    rule: bag.vapour-pressure
    vary: /runs/0/bagSample/siteTemperature
    gives: {pass: [4 C, 30 C], warn: [3.9 C, 30.1 C], unchecked: [null]}

  - name: Three impingers
    rule: bag.train
    vary: /runs/0/bagSample/train/impingers
    gives: {pass: [3], fail: [2], unchecked: [null]}

  - name: Enough scrubbing solution
    rule: bag.train
    vary: /runs/0/bagSample/train/scrubberVolume
    gives: {pass: [1050 mL], fail: [1049 mL]}

  - name: The size of the bag
    rule: bag.train
    vary: /runs/0/bagSample/train/bagCapacity
    gives: {pass: [10 L, 0.35 ft3], warn: [9.9 L, 0.349 ft3]}

  - name: The CO2 analyzer
    rule: bag.train
    vary: /runs/0/bagSample/train/co2Accuracy
    gives: {pass: [0.5], fail: [0.51]}

  - name: The parts of the train
    rule: bag.train
    vary: /runs/0/bagSample/train
    gives: {fail: [{glassWoolPlug: false}, {surgeTank: false}, {bagEvacuated: false}]}

  - name: No displacement after use
    rule: bag.leak
    vary: /runs/0/bagSample/bagLeakChecks/after/displacement
    gives: {pass: [0 inH2O, 0 cmH2O], fail: [0.1 inH2O, -0.1 cmH2O], missing: [null]}

  - name: The pressure of the check after use
    rule: bag.leak
    vary: /runs/0/bagSample/bagLeakChecks/after/pressure
    gives: {pass: [2 inH2O, 4 inH2O, 5 cmH2O, 10 cmH2O], fail: [1.9 inH2O, 4.1 inH2O, 4.9 cmH2O, 10.1 cmH2O]}

  - name: An hour for the check after use
    rule: bag.leak
    vary: /runs/0/bagSample/bagLeakChecks/after/duration
    gives: {pass: [60 min], fail: [59 min]}

  - name: An attested check after use
    rule: bag.leak
    vary: /runs/0/bagSample/bagLeakChecks/after
    gives: {pass: [{passed: true}], fail: [{passed: false}, {passed: true, flowWhenEvacuated: true}], missing: [null]}

  - name: No displacement before use
    rule: bag.leak-before
    vary: /runs/0/bagSample/bagLeakChecks/before/displacement
    gives: {pass: [0 inH2O, 0 cmH2O], warn: [0.1 inH2O, -0.1 cmH2O], unchecked: [null]}

  - name: The pressure of the check before use
    rule: bag.leak-before
    vary: /runs/0/bagSample/bagLeakChecks/before/pressure
    gives: {pass: [2 inH2O, 4 inH2O, 5 cmH2O, 10 cmH2O], warn: [1.9 inH2O, 4.1 inH2O, 4.9 cmH2O, 10.1 cmH2O]}

  - name: An hour for the check before use
    rule: bag.leak-before
    vary: /runs/0/bagSample/bagLeakChecks/before/duration
    gives: {pass: [60 min], warn: [59 min]}

  - name: An attested check before use
    rule: bag.leak-before
    vary: /runs/0/bagSample/bagLeakChecks/before
    gives: {pass: [{passed: true}], warn: [{passed: false}, {passed: true, flowWhenEvacuated: true}], unchecked: [null]}

  - name: The train leak check
    rule: bag.train-leak
    vary: /runs/0/bagSample/trainLeakCheck
    gives: {pass: [{passed: true}, {flowIndicated: false, vacuum: 250 mmHg}], warn: [{passed: true, vacuum: 249 mmHg}], fail: [{passed: false}, {passed: true, flowIndicated: true}], missing: [null, {vacuum: 250 mmHg}]}

  - name: The purge rate
    rule: bag.purge
    vary: /runs/0/bagSample/purge/rate
    gives: {pass: [270 mL/min, 330 mL/min, 0.01 cfm], fail: [269 mL/min, 331 mL/min], missing: [null]}

  - name: The purge time
    rule: bag.purge
    vary: /runs/0/bagSample/purge/duration
    gives: {pass: [5 min], fail: [299 s], missing: [null]}

  - name: The sampling rate
    rule: bag.rate
    vary: /runs/0/bagSample/rate
    gives: {pass: [270 mL/min, 330 mL/min, 0.01 cfm], warn: [269 mL/min, 331 mL/min], unchecked: [null]}

  - name: Half an hour of sampling
    rule: bag.sampling-time
    vary: /runs/0/end
    gives: {pass: ["2026-03-10T08:30:00"], warn: ["2026-03-10T08:29:59"], unchecked: [null]}

  - name: A bag that fills early
    set: {/runs/0/end: "2026-03-10T08:20:00"}
    rule: bag.sampling-time
    vary: /runs/0/bagSample/nearlyFull
    gives: {pass: [true], warn: [false]}

  - name: Whether water condensed must be known
    rule: bag.conditions
    vary: /runs/0/bagSample/condensateVisible
    gives: {pass: [true, false], missing: [null]}

  - name: A bag with no moisture correction has no result, and is not valid
    rule: bag.conditions
    vary: /runs/0/bagSample/siteTemperature
    gives: {missing: [120 C, null]}
    verdict: incomplete

  - name: With condensate the room's temperature is needed
    set: {/runs/0/bagSample/condensateVisible: true}
    remove: [/colorimetry/roomTemperature]
    verdict: incomplete

  - name: With condensate the site's temperature is not needed
    set: {/runs/0/bagSample/condensateVisible: true}
    rule: bag.site-conditions
    vary: /runs/0/bagSample/siteTemperature
    gives: {pass: [17 C], unchecked: [null]}
    verdict: valid

  - name: A bulb need only be larger than its reagent for Equation 10A-1
    set: {/runs/0/bagSample/bulbs/0/volume: 0.0101 L, /runs/0/bagSample/bulbs/1/volume: 0.0101 L, /runs/0/bagSample/bulbs/2/volume: 0.0101 L}
    rule: bag.replicates
    status: pass

  - name: Five samples on one solution
    rule: bag.scrubber
    vary: /runs/0/bagSample/scrubberUse
    gives: {pass: [5], fail: [6], missing: [null]}

  - name: CO2 that the scrubber can take
    rule: bag.scrubber-load
    vary: /runs/0/bagSample/co2
    gives: {pass: [14.9], warn: [15], unchecked: [null]}

  - name: Sulfur oxides that it can take
    rule: bag.scrubber-load
    vary: /runs/0/bagSample/sulfurOxides
    gives: {pass: [999 ppm], warn: [1000 ppm]}

  - name: Nitrogen oxides that it can take
    rule: bag.scrubber-load
    vary: /runs/0/bagSample/nitrogenOxides
    gives: {pass: [999 ppm], warn: [1000 ppm]}

  - name: CO2 is measured
    rule: bag.co2
    vary: /runs/0/bagSample/co2
    gives: {pass: [0], missing: [null]}

  - name: A week to analyze, and never before sampling ends
    rule: bag.hold-time
    vary: /colorimetry/analyzedAt
    gives: {pass: ["2026-03-17T08:30:00", "2026-03-10T08:30:00"], warn: ["2026-03-17T08:31:00"], fail: ["2026-03-10T08:29:00"], unchecked: [null]}

  - name: A bulb within 10 % of the mean
    set: {/runs/0/bagSample/bulbs/1/absorbance: 0.495, /runs/0/bagSample/bulbs/2/absorbance: 0.495}
    rule: bag.replicates
    vary: /runs/0/bagSample/bulbs/0/absorbance
    gives: {pass: [0.57], warn: [0.571], missing: [null]}

  - name: A stray bulb is left out
    set: {/runs/0/bagSample/bulbs/1/absorbance: 0.57}
    verdict: valid
    results: [{name: bag-concentration, run: "1", subject: CO, value: 207.3379}]

  - name: Two stray bulbs leave no result
    set: {/runs/0/bagSample/bulbs/0/absorbance: 0.3, /runs/0/bagSample/bulbs/1/absorbance: 0.64}
    rule: bag.replicates
    status: fail
    results: [{name: bag-concentration, run: "1", subject: CO}]

  - name: Two bulbs are not enough
    remove: [/runs/0/bagSample/bulbs/2]
    rule: bag.replicates
    status: missing

  - name: Bulbs that all match the blank agree
    set: {/runs/0/bagSample/bulbs: [{volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.02}, {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.02}, {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.02}]}
    rule: bag.replicates
    status: pass
    results: [{name: bag-concentration, run: "1", subject: CO, value: 0.0000}]

  - name: A bulb no larger than its reagent
    set: {/runs/0/bagSample/bulbs/0/volume: 10 mL}
    rule: bag.replicates
    status: missing
    results: [{name: bag-concentration, run: "1", subject: CO}]

  - name: 425 nm serves up to 400 ppm
    remove: [/runs/0/bagSample/bulbs/2, /runs/0/bagSample/bulbs/1]
    rule: bag.wavelength
    vary: /runs/0/bagSample/bulbs/0/absorbance
    gives: {pass: [0.82], fail: [0.821], missing: [null]}

  - name: 600 nm serves above it
    set: {/runs/0/bagSample/wavelength: 600 nm, /colorimetry/curves/0/wavelength: 600 nm}
    remove: [/runs/0/bagSample/bulbs/2, /runs/0/bagSample/bulbs/1]
    rule: bag.wavelength
    vary: /runs/0/bagSample/bulbs/0/absorbance
    gives: {pass: [0.821], fail: [0.82]}

  - name: 424 nm is neither wavelength
    set: {/runs/0/bagSample/wavelength: 424 nm, /colorimetry/curves/0/wavelength: 424 nm, /runs/0/bagSample/bulbs/0/absorbance: 0.47}
    remove: [/runs/0/bagSample/bulbs/2, /runs/0/bagSample/bulbs/1]
    rule: bag.wavelength
    status: fail

  - name: 426 nm is neither wavelength
    set: {/runs/0/bagSample/wavelength: 426 nm, /colorimetry/curves/0/wavelength: 426 nm, /runs/0/bagSample/bulbs/0/absorbance: 0.47}
    remove: [/runs/0/bagSample/bulbs/2, /runs/0/bagSample/bulbs/1]
    rule: bag.wavelength
    status: fail

  - name: 599 nm is neither wavelength
    set: {/runs/0/bagSample/wavelength: 599 nm, /colorimetry/curves/0/wavelength: 599 nm, /runs/0/bagSample/bulbs/0/absorbance: 0.9}
    remove: [/runs/0/bagSample/bulbs/2, /runs/0/bagSample/bulbs/1]
    rule: bag.wavelength
    status: fail

  - name: 601 nm is neither wavelength
    set: {/runs/0/bagSample/wavelength: 601 nm, /colorimetry/curves/0/wavelength: 601 nm, /runs/0/bagSample/bulbs/0/absorbance: 0.9}
    remove: [/runs/0/bagSample/bulbs/2, /runs/0/bagSample/bulbs/1]
    rule: bag.wavelength
    status: fail

  - name: A bag with no curve at its wavelength
    set: {/runs/0/bagSample/wavelength: 600 nm}
    rule: lab.standards
    status: missing
    verdict: incomplete
    results: [{name: bag-concentration, run: "1", subject: CO}]

  - name: From 3 to 1800 ppm
    remove: [/runs/0/bagSample/bulbs/2, /runs/0/bagSample/bulbs/1]
    rule: bag.range
    vary: /runs/0/bagSample/bulbs/0/absorbance
    gives: {pass: [0.026, 3.62], warn: [0.025, 3.621], unchecked: [null]}

  - name: Up to the highest standard
    remove: [/runs/0/bagSample/bulbs/2, /runs/0/bagSample/bulbs/1]
    rule: bag.curve-range
    vary: /runs/0/bagSample/bulbs/0/absorbance
    gives: {pass: [0.82], warn: [0.821], unchecked: [null]}
