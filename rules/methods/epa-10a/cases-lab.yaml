regulators: [epa]
example: one-bag

cases:
  - name: A 1 cm cell
    rule: lab.equipment
    vary: /colorimetry/equipment/cellPath
    gives: {pass: [10 mm], fail: [0.95 cm, 1.05 cm], unchecked: [null]}

  - name: The slit
    rule: lab.equipment
    vary: /colorimetry/equipment/slitWidth
    gives: {pass: [20 nm], warn: [21 nm]}

  - name: The gauge
    rule: lab.equipment
    vary: /colorimetry/equipment/gaugeAccuracy
    gives: {pass: [1 mmHg], fail: [1.1 mmHg]}

  - name: The barometer
    rule: lab.equipment
    vary: /colorimetry/equipment/barometerAccuracy
    gives: {pass: [1 mmHg], fail: [1.1 mmHg]}

  - name: The balance
    rule: lab.equipment
    vary: /colorimetry/equipment/balanceResolution
    gives: {pass: [0.1 mg], fail: [0.2 mg]}

  - name: Reagent keeps two days
    rule: lab.reagent-age
    vary: /colorimetry/reagentPrepared
    gives: {pass: ["2026-03-08T15:00:00"], fail: ["2026-03-08T14:59:00"], missing: [null]}

  - name: 10.0 mL of reagent
    rule: lab.reagent
    vary: /colorimetry/reagentVolume
    gives: {pass: [9.95 mL, 10.049 mL], fail: [9.949 mL, 10.05 mL], unchecked: [null]}

  - name: Cloudy reagent
    rule: lab.reagent
    vary: /colorimetry/reagentClear
    gives: {pass: [true], warn: [false]}

  - name: Stock solutions keep a month
    rule: lab.solution-age
    vary: /colorimetry/solutionsPrepared
    gives: {pass: ["2026-02-07T15:00:00"], warn: ["2026-02-07T14:59:00"], unchecked: [null]}

  - name: Gases certified to 2 %
    rule: lab.standard-gas
    vary: /colorimetry/curves/0/standards/0/accuracy
    gives: {pass: [2 %], fail: [2.1 %]}

  - name: Gases traceable
    rule: lab.standard-gas
    vary: /colorimetry/curves/0/standards/0/nistTraceable
    gives: {fail: [false]}

  - name: No certificates recorded
    example: refinery
    rule: lab.standard-gas
    status: unchecked

  - name: Standards for the low range
    rule: lab.standard-range
    vary: /colorimetry/curves/0/standards/0/concentration
    gives: {pass: [50 ppm, 400 ppm], warn: [401 ppm, 49 ppm]}

  - name: Standards with no concentration give no curve
    set: {/colorimetry/curves/0/standards: [{}]}
    rule: lab.standard-range
    status: unchecked
    verdict: incomplete

  - name: Standards for the high range
    set: {/runs/0/bagSample/wavelength: 600 nm, /colorimetry/curves/0/wavelength: 600 nm}
    rule: lab.standard-range
    vary: /colorimetry/curves/0/standards/0/concentration
    gives: {pass: [400 ppm, 1000 ppm], warn: [399 ppm, 1001 ppm]}

  - name: Only 600 nm is for the high range
    set: {/runs/0/bagSample/wavelength: 599 nm, /colorimetry/curves/0/wavelength: 599 nm}
    rule: lab.standard-range
    status: pass

  - name: 109.802 g of water at 20 C is 0.110 L
    rule: lab.bulb-calibration
    vary: /runs/0/bagSample/bulbs/0/volume
    gives: {pass: [0.109 L, 0.111 L], fail: [0.1089 L, 0.1111 L]}

  - name: No bulb was weighed
    example: refinery
    rule: lab.bulb-calibration
    status: unchecked

  - name: An unnumbered bulb hides no wrong volume
    set: {/runs/0/bagSample/bulbs/0/volume: 0.112 L}
    remove: [/runs/0/bagSample/bulbs/1/id]
    rule: lab.bulb-calibration
    status: fail

  - name: Two trials of ten minutes
    rule: lab.rate-meter
    vary: /colorimetry/rateMeter/trials/1
    gives: {pass: [{volume: 3 L, duration: 10 min}], fail: [null, {volume: 3 L, duration: 9.9 min}]}

  - name: The rate meter setting
    rule: lab.rate-meter
    vary: /colorimetry/rateMeter/setting
    gives: {pass: [270 mL/min, 330 mL/min, 0.01 cfm], fail: [269 mL/min, 331 mL/min]}

  - name: The rate metered
    rule: lab.rate-meter
    vary: /colorimetry/rateMeter/trials/1/volume
    gives: {pass: [2.4 L, 3.6 L], warn: [2.39 L, 3.61 L], unchecked: [null]}

  - name: The blank's mean
    rule: lab.blank
    vary: /colorimetry/curves/0/blank
    gives: {pass: [[0.09, 0.1, 0.11]], fail: [[0.1, 0.1, 0.101]], missing: [null, [0.02, 0.02]]}

  - name: A curve that no bag was read on voids nothing
    set: {/colorimetry/curves/1: {wavelength: 600 nm, blank: [0.5]}}
    verdict: valid

  - name: Two sets must remain
    set: {/colorimetry/curves/0/standards/0/bulbs/1/absorbance: 0.19, /colorimetry/curves/0/standards/0/bulbs/2/absorbance: 0.19}
    rule: lab.standards
    vary: /colorimetry/curves/0/standards/0/bulbs/0/absorbance
    gives: {pass: [0.22], fail: [0.221], missing: [null]}

  - name: A third set may be dropped
    set: {/colorimetry/curves/0/standards/2: {concentration: 200 ppm, bulbs: [{volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.4}, {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.4}, {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.6}]}}
    rule: lab.standards
    status: warn
    verdict: valid
    results: [{name: bag-concentration, run: "1", subject: CO, value: 207.3379}]

  - name: Two sets of one gas are one concentration
    rule: lab.standards
    vary: /colorimetry/curves/0/standards/0/concentration
    gives: {fail: [400.0 ppm], missing: [null]}

  - name: A set of two bulbs
    remove: [/colorimetry/curves/0/standards/0/bulbs/2]
    rule: lab.standards
    status: missing

  - name: The low standard reads back 9.97 %, then 10.42 % off
    rule: lab.linearity
    vary: /colorimetry/curves/0/standards/0/concentration
    gives: {pass: [119 ppm], warn: [120 ppm], unchecked: [null]}

  - name: A flat curve
    set: {/colorimetry/curves/0/standards/0/bulbs: [{volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.02}, {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.02}, {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.02}], /colorimetry/curves/0/standards/1/bulbs: [{volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.02}, {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.02}, {volume: 0.110 L, residualPressure: 38 mmHg, absorbance: 0.02}]}
    rule: lab.linearity
    status: fail
    results: [{name: bag-concentration, run: "1", subject: CO}]

  - name: The manifold rises less than 1 mmHg
    rule: lab.manifold-leak
    vary: /colorimetry/manifoldLeakCheck/rise
    gives: {pass: [0.9 mmHg], fail: [1 mmHg], missing: [null]}

  - name: The manifold is evacuated
    rule: lab.manifold-leak
    vary: /colorimetry/manifoldLeakCheck/pressure
    gives: {pass: [40 mmHg], fail: [41 mmHg]}

  - name: The manifold is held two minutes
    rule: lab.manifold-leak
    vary: /colorimetry/manifoldLeakCheck/duration
    gives: {pass: [2 min], fail: [119 s]}

  - name: An attested manifold check
    rule: lab.manifold-leak
    vary: /colorimetry/manifoldLeakCheck
    gives: {pass: [{passed: true}], fail: [{passed: false}]}

  - name: Bulbs are evacuated
    rule: lab.bulb-vacuum
    vary: /runs/0/bagSample/bulbs/1/residualPressure
    gives: {pass: [40 mmHg], warn: [41 mmHg]}
    verdict: valid

  - name: One bulb with no residual pressure leaves the run incomplete
    remove: [/runs/0/bagSample/bulbs/1/residualPressure]
    verdict: incomplete

  - name: No residual pressure is recorded
    remove: [/colorimetry/curves, /runs/0/bagSample/bulbs/1/residualPressure]
    rule: lab.bulb-vacuum
    status: unchecked

  - name: The room's temperature
    rule: lab.conditions
    vary: /colorimetry/roomTemperature
    gives: {pass: [22 C], unchecked: [null]}

  - name: No result can do without the room's pressure
    remove: [/colorimetry/barometricPressure]
    verdict: incomplete

  - name: Two hours to the minute
    rule: lab.shake-time
    vary: /colorimetry/shakeTime
    gives: {pass: [119.5 min, 2 h, 120.49 min], fail: [119.49 min, 120.5 min], missing: [null]}

  - name: The manifold is flushed
    rule: lab.handling
    vary: /colorimetry/handling/flushes
    gives: {pass: [2], fail: [1], unchecked: [null]}

  - name: Handling that is not as prescribed
    rule: lab.handling
    vary: /colorimetry/handling
    gives: {fail: [{purgedBetweenSamples: false}, {readAtOnce: false}, {cellRinsed: false}, {waterReference: false}]}

  - name: No laboratory record
    remove: [/colorimetry]
    verdict: incomplete
    results: [{name: bag-concentration, run: "1", subject: CO}]

  - name: Reagent made after the analysis
    set: {/colorimetry/reagentPrepared: "2026-03-11T08:00:00"}
    refused: /colorimetry/reagentPrepared

  - name: Two curves at one wavelength
    set: {/colorimetry/curves/1: {wavelength: 425.0 nm}}
    refused: /colorimetry/curves/1/wavelength

  - name: Nothing but CO2
    set: {/runs/0/bagSample/co2: 100}
    refused: /runs/0/bagSample/co2

  - name: A full bulb lighter than the empty one
    set: {/colorimetry/bulbCalibrations/0/fullWeight: 90 g}
    refused: /colorimetry/bulbCalibrations/0/fullWeight

  - name: A site with no air
    set: {/runs/0/bagSample/sitePressure: 29.9 mmHg}
    refused: /runs/0/bagSample/sitePressure
