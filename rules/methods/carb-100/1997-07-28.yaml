method: carb-100
name: CARB Method 100
title: Procedures for Continuous Gaseous Emission Stack Sampling
edition: amended 1997-07-28
from: 1997-07-28
text: California Air Resources Board Method 100, adopted June 29, 1983 and amended July 28, 1997.
logic: [analyzer, traverse]
procedures: [zero-gas-correction, stratification-test]

constants:
  molar-volume: 385 # scf/lb-mol, Eq. 100-4
  molecular-weight/NOx: 46.01 # as NO2
  molecular-weight/CO: 28.01
  molecular-weight/SO2: 64.06
  molecular-weight/propane: 44.10 # THC is counted as its calibration gas
  molecular-weight/methane: 16.04
  oxygen-in-air: 20.9 # Eq. 100-6
  minor-no2: 5 %
  # Section 4.5 takes the number of points from Method 1, where a stack of just this size is small.
  small-stack: 0.61 m (24 in)
  full-traverse: 12
  small-circular-traverse: 8
  small-rectangular-traverse: 9
  stratification-points: 3

rules:
  test.run-count:
    title: Three runs
    section: "5"
    level: required
    measure: runSet.count
    min: 3
    unmet: missing
    exempt: [partial-test]
    approvable: true
    message: A test has at least three runs that are not void.
    remedy: Make another run, or mark the document partial to judge the runs by themselves.

  system.leak:
    title: Pretest leak check
    section: 4.3, 2.3.3
    level: required
    attestation: system.leakCheck.passed
    measure: system.leakCheck.rate
    max: 0 mL/min
    checks:
      vacuum: {measure: system.leakCheck.atMaximumVacuum, is: [yes], optional: true}
    message: The vacuum side must show no leak at the pump's greatest vacuum.
    remedy: Mend the leak, repeat the check and repeat the runs.

  system.probe:
    title: Probe size and material
    section: 2.1.1, 2.1.3
    level: if-recorded
    measure: system.probe.diameter
    min: 6 mm
    checks:
      material:
        measure: system.probe.material
        is: [quartz, glass, stainless-steel, aluminum-oxide, porcelain]
      nozzle:
        measure: system.probe.nozzleMaterial
        is: [quartz, glass, stainless-steel, aluminum-oxide, porcelain]
        optional: true
    approvable: true
    message: The probe must be wide enough and of a material that the method lists.
    remedy: Repeat the test with such a probe, or have the deviation approved.

  system.line:
    title: Sample line
    section: 2.1.4
    level: if-recorded
    measure: system.lineInert
    is: [yes]
    message: The line must not absorb or alter the sample gas.
    remedy: Repeat the test with a Teflon line or its like.

  system.gas-inlet:
    title: Bias check gases enter at the probe
    section: 2.1.5
    level: if-recorded
    measure: system.gasesEnterAtProbe
    is: [yes]
    message: A bias check must take in the whole sampling system.
    remedy: Inject the gases at the probe filter, tip or outlet, and repeat the test.

  system.conditioner:
    title: Conditioner temperature
    section: 2.1.6
    level: if-recorded
    measure: system.conditioner.outletTemperature
    max: 15 C (60 F)
    checks:
      cooling: {measure: system.cooling, min: 11 C (20 F)}
    approvable: true
    message: The conditioner must reach the lower of a fixed temperature and one well under the ambient.
    remedy: Cool the conditioner further and repeat the runs.
    reading: The text asks what the conditioner is capable of; we hold the recorded outlet temperature to it.

  system.conditioner-contact:
    title: Conditioner material and contact
    section: 2.1.6
    level: if-recorded
    measure: system.conditioner.material
    is: [glass, stainless-steel, teflon]
    checks:
      bubbling: {measure: system.conditioner.bubblesThroughCondensate, is: [no]}
    approvable: true
    message: Condensate and other materials take soluble gases out of the sample.
    remedy: Repeat the test with a minimum-contact conditioner of glass, stainless steel or Teflon.

  system.heater:
    title: Heater temperature
    section: 2.1.7
    level: if-recorded
    measure: system.heater.temperature
    min: 120 C (248 F)
    checks:
      dew-point: {measure: system.overDewPoint, above: 0 C, optional: true}
    approvable: true
    message: Where heaters are used they must keep the sample hot, and above its dew point.
    remedy: Raise the heaters' temperature and repeat the runs.

  system.shelter:
    title: Analyzer housing
    section: 2.2.1
    level: if-recorded
    measure: system.sheltered
    is: [yes]
    approvable: true
    message: Analyzers must be housed at a controlled temperature, free of vibration.
    remedy: Shelter the analyzers and repeat the test.

  system.recorder:
    title: Data recorder
    section: 2.2.8
    level: if-recorded
    measure: system.recorder.resolution
    max: 0.5 %
    checks:
      interval: {measure: system.recorder.interval, max: 10 s, optional: true}
      permanent: {measure: system.recorder.permanent, is: [yes]}
    approvable: true
    message: The recorder must keep a permanent, finely resolved record.
    remedy: Repeat the test with a recorder that does.
    reading: The interval is what an electronic recorder can do. Readings may be reported as longer averages.

  system.barometer:
    title: Barometer
    section: 2.3.2
    level: if-recorded
    measure: system.barometerAccuracy
    max: 2.5 mmHg
    message: The barometer must read the atmospheric pressure closely.
    remedy: Calibrate or replace the barometer.

  analyzer.vendor-data:
    title: Analyzer specifications
    section: 2.2.1, 2.2.7, Table 100.1
    level: if-recorded
    checks:
      detection-limit: {measure: analyzer.vendor.detectionLimit, max: 2 %}
      noise: {measure: analyzer.vendor.noise, below: 1 %}
      response-time:
        measure: analyzer.vendor.responseTime
        below: 30 s
        for: {analyzer.gas: [SO2, NOx, THC]}
      slower-response-time:
        measure: analyzer.vendor.responseTime
        below: 60 s
        for: {analyzer.gas: [CO, CO2, O2]}
      repeatability: {measure: analyzer.vendor.repeatability, max: 1 %}
      zero-drift: {measure: analyzer.vendor.zeroDrift, below: 1 %}
      span-drift: {measure: analyzer.vendor.spanDrift, below: 1 %}
      interference: {measure: analyzer.vendor.interference, below: 5 %}
      temperature: {measure: analyzer.vendor.temperatureResponse, max: 2 %}
      permanent-change: {measure: analyzer.vendor.permanentChange, is: [no]}
      linearity: {measure: analyzer.vendor.linearity, below: 1 %}
    approvable: true
    message: The vendor's data must meet Table 100.1.
    remedy: Repeat the test with an analyzer that meets the table.

  analyzer.converter:
    title: NO2 converter efficiency
    section: 2.2.5
    level: required
    scope: converter
    measure: analyzer.converterEfficiency
    min: 90 %
    exempt: [minor-no2]
    message: A weak converter leaves NO2 unmeasured.
    remedy: Renew the converter, test it and repeat the runs, or show that NO2 is a minor share of NOx.

  analyzer.converter-timing:
    title: Converter tested before the runs
    section: 2.2.5
    level: if-recorded
    measure: converter.lead
    min: 0 min
    exempt: [minor-no2]
    approvable: true
    message: The converter must be tested before each source test.
    remedy: Test the converter and repeat the runs.

  analyzer.converter-temperature:
    title: Converter temperature with ammonia
    section: 2.2.5
    level: if-recorded
    scope: converter
    measure: analyzer.converter.temperature
    max: 350 C
    for: {analyzer.converter.ammoniaPresent: [yes]}
    message: A hot converter turns ammonia into NO.
    remedy: Repeat the test with a low-temperature converter.

  analyzer.interference:
    title: Interference check
    section: 1.6.5, 1.5.8
    level: required
    measure: calibration.interferenceOfRange
    max: 5 %
    message: Other gases in the sample must not move the reading by more.
    remedy: Remove the interference or use another analyzer, and repeat the test.

  analyzer.check-times:
    title: Every check has its time
    section: 2.2.8
    level: required
    measure: analyzer.timedChecks
    message: A check with no time could belong to any run.
    remedy: State the time of each calibration, bias check and adjustment.

  analyzer.gas-level:
    title: Calibration gas levels
    section: 3.1.1, 3.1.2, 3.1.3
    level: advisory
    checks:
      zero:
        measure: calibrationGas.concentrationOfRange
        below: 0.25 %
        for: {calibrationGas.level: [zero]}
        unmet: fail
      mid:
        measure: calibrationGas.concentrationOfRange
        min: 40 %
        max: 60 %
        for: {calibrationGas.level: [mid]}
      high:
        measure: calibrationGas.concentrationOfRange
        min: 80 %
        max: 100 %
        for: {calibrationGas.level: [high]}
    approvable: true
    message: The gases are meant to mark the bottom, middle and top of the range.
    remedy: Use gases that suit the range.
    reading: The mid and high levels are a "should". Eq. 100-3 holds only for a true zero gas, so an impure one fails.

  analyzer.gas-certification:
    title: Calibration gas certification
    section: "3.1"
    level: if-recorded
    measure: calibrationGas.certification
    is: [epa-protocol, nist-traceable, permeation-tube, dilution-system]
    for: {calibrationGas.level: [mid, high]}
    checks:
      accuracy:
        measure: calibrationGas.accuracy
        max: 2 %
        for: {calibrationGas.level: [mid, high], calibrationGas.certification: [nist-traceable]}
      age:
        measure: calibrationGas.monthsCertified
        max: 12
        for: {calibrationGas.level: [mid, high], calibrationGas.certification: [nist-traceable]}
      blend-age:
        measure: calibrationGas.monthsCertified
        max: 6
        for:
          calibrationGas.level: [mid, high]
          calibrationGas.certification: [nist-traceable]
          calibrationGas.blend: [yes]
    approvable: true
    message: Gases must be EPA Protocol gases, or NIST-traceable, accurate and recently certified.
    remedy: Have the gas certified, or repeat the test with one that is.
    reading: A permeation tube is accepted as stated; the Method 16 conditions on its use are not checked.

  analyzer.gas-expiry:
    title: Calibration gas in date
    section: "3.1"
    level: if-recorded
    measure: calibrationGas.lifeLeft
    min: 0 d
    approvable: true
    message: A certification is good through its expiry day.
    remedy: Have the cylinder recertified, or repeat the test with one that is in date.

  analyzer.calibration-error:
    title: Analyzer calibration error
    section: 4.2, 1.6.1
    level: required
    measure: calibrationError.sizeOfRange
    max: 2 %
    for: {calibrationError.level: [zero, mid, high]}
    message: A run is invalid if the analyzer misreads any of the three gases.
    remedy: Correct the analyzer, repeat the calibration and repeat the run.

  analyzer.bias:
    title: Sampling system bias
    section: 6.2, 4.4, 1.6.4
    level: required
    measure: bias.sizeOfRange
    max: 5 %
    exempt: [superseded-check]
    message: Each run needs a passing bias check before it and after it, on the same gases.
    remedy: Find the loss or leak in the sampling system, repeat the bias check and repeat the run.

  analyzer.drift:
    title: Zero and calibration drift
    section: "6.1"
    level: required
    measure: drift.greatestOfRange
    max: 3 %
    message: A run is invalid if the response has drifted further.
    remedy: Recalibrate, repeat the bias check and repeat the run.
    reading: >-
      Section 6.1 measures drift from the first run's initial check, and 1.6.2 and 1.6.3 over the
      run. We hold the greater of the two to the limit. By 1.5.5 drift is taken over a time with no
      adjustment, so a new calibration starts a new baseline.

  analyzer.bias-gas:
    title: Choice of upscale gas
    section: "4.4"
    level: advisory
    measure: reading.nearerGas
    is: [yes]
    message: The upscale gas is to be the one closest to the sample gas.
    remedy: Use the other gas for later bias checks.
    reading: The gas is chosen before the run's average is known, so a miss is a warning.

  analyzer.check-age:
    title: Checks are recent
    section: 4.2, 4.4
    level: advisory
    measure: reading.preCheckAge
    max: 120 min
    checks:
      calibration: {measure: reading.calibrationDays, max: 0 d}
    message: Old checks say little about the run.
    remedy: Calibrate on each day of testing, and check bias shortly before each run.
    reading: The text sets no age. We warn by the two hours of section 5, and by the day.

  analyzer.post-check-age:
    title: The check follows the run promptly
    section: "6"
    level: advisory
    measure: reading.postCheckDelay
    max: 120 min
    message: A late check says little about the run.
    remedy: Check bias as soon as each run ends.
    reading: The text asks for the check when the run ends and sets no time. We warn after two hours.

  analyzer.bias-interval:
    title: Bias check every two hours
    section: "5"
    level: required
    measure: reading.longestUnchecked
    max: 120 min
    approvable: true
    message: A long run needs bias checks inside it.
    remedy: Repeat the run with a bias check inside it, or shorten it.

  analyzer.adjustment:
    title: Adjustments
    section: 5, 4.4, 6
    level: if-recorded
    measure: adjustment.inOrder
    is: [yes]
    message: An adjustment hides whatever error came before it, unless checks bracket it.
    remedy: Calibrate, repeat the bias check and repeat the run.
    reading: A calibration inside a run is taken as an adjustment of the analyzer.

  analyzer.readings:
    title: A reading for each analyzer
    section: 5, 2.2.8
    level: required
    measure: reading.average
    checks:
      coverage: {measure: reading.coverage, min: 100 %, when: [series]}
      overrun: {measure: reading.overrun, max: 1, when: [series], unmet: warn}
      valid-share: {measure: reading.validShare, min: 75 %, when: [series], unmet: missing}
      highest: {measure: reading.highestOfRange, max: 100 %, when: [series], unmet: warn}
      lowest: {measure: reading.lowestOfRange, min: -2 %, when: [series], unmet: warn}
    message: Each analyzer needs a reading in each run, and a series must cover its run and stay on scale.
    remedy: Supply the readings for the whole run and no more, or repeat the run.
    reading: >-
      The text sets no share of valid values. We take a series that is over a quarter gaps as too
      little evidence, and a value below zero by more than the calibration error allowed as off scale.
      Values timed after the run's end are left out of its average.

  analyzer.scale:
    title: Reading suits the range
    section: 1.5.1
    level: required
    measure: reading.averageOfRange
    min: -5 %
    max: 100 %
    checks:
      usual: {measure: reading.averageOfRange, min: 10 %, max: 95 %, unmet: warn}
    message: The range is to be chosen so that the sample falls well inside it.
    remedy: Choose a range that suits the sample, and calibrate on it.
    reading: >-
      An average above the range was not measured, and fails. So does one further below zero than the
      bias allowed could put it. Near either end it is a warning.

  analyzer.moisture:
    title: Moisture for a wet reading
    section: "7.2"
    level: required
    measure: reading.moisture
    exempt: [dry-basis]
    message: A wet reading is dried with the run's moisture.
    remedy: Add the run's moisture train.

  analyzer.stratification:
    title: Enough sampling points
    section: "4.5"
    level: required
    measure: stratification.ofMean
    below: 10 %
    unless: [points-unknown]
    checks:
      points: {measure: stratification.points, when: [points-unknown]}
    exempt: [full-traverse]
    approvable: true
    message: Fewer points than Method 1 asks are allowed only where each gas is shown to be even across the stack.
    remedy: Repeat the run at the full number of traverse points.

  analyzer.dwell:
    title: Time at each point
    section: "5"
    level: required
    measure: reading.dwellOverResponse
    min: 1 min
    approvable: true
    message: Each point must be sampled for the system's response time and a minute more.
    remedy: Repeat the run with longer at each point.
    reading: The time at a point is the run's length over its points, or the shortest time recorded.

  analyzer.equal-time:
    title: Equal time at each point
    section: "5"
    level: if-recorded
    measure: reading.dwellSpread
    max: 0 min
    approvable: true
    message: The sampling time at each point must be the same.
    remedy: Repeat the run with equal times.

  analyzer.run-length:
    title: Run length
    section: "5"
    level: if-recorded
    measure: reading.lengthOverRequired
    min: 0 min
    approvable: true
    message: A run must last as long as the emission limit's regulation says.
    remedy: Repeat the run for the full time.

sections:
  - {section: "1.1", title: Principle, note: Describes the method.}
  - {section: "1.2", title: Applicability, note: "Whether the method may be used at a source is for its permit to say."}
  - {section: "1.3", title: Safety, note: Sets no requirement on the data.}
  - {section: "1.4", title: Alternative test procedures, note: "A document's `approvals` waive the rules that are open to approval."}
  - {section: "1.5", title: Definitions}
  - {section: "1.6", title: Performance specifications, note: "Drift is under section 6.1."}
  - {section: 2.1.1, title: Probe nozzle}
  - {section: 2.1.2, title: Probe filter, note: Optional.}
  - {section: 2.1.3, title: Probe}
  - {section: 2.1.4, title: Sample line}
  - {section: 2.1.5, title: Probe calibration system}
  - {section: 2.1.6, title: Sample conditioner}
  - {section: 2.1.7, title: Sample system heaters}
  - {section: 2.2.1, title: Analyzer specifications}
  - {section: 2.2.2, title: CO2 and CO analyzers, note: "Any principle is accepted that meets Table 100.1 (2.2.7)."}
  - {section: 2.2.3, title: O2 analyzers, note: As 2.2.2.}
  - {section: 2.2.4, title: Hydrocarbon analyzers, note: "As 2.2.2. Results are as the calibration gas; single compounds are not reported, so their curves are not checked."}
  - {section: 2.2.5, title: NOx analyzers}
  - {section: 2.2.6, title: SO2 analyzers, note: As 2.2.2.}
  - {section: 2.2.7, title: Other analyzers}
  - {section: 2.2.8, title: Data recorder}
  - {section: 2.3.1, title: Flow and moisture, note: "Judged under the methods for flow and moisture."}
  - {section: 2.3.2, title: Barometer}
  - {section: 2.3.3, title: Vacuum gauge or flowmeter}
  - {section: "3.1", title: Calibration gases}
  - {section: 3.1.1, title: High-range gas}
  - {section: 3.1.2, title: Mid-range gas}
  - {section: 3.1.3, title: Zero gas}
  - {section: "3.2", title: Gas dilution system, note: "Judged under EPA Method 205."}
  - {section: "4.1", title: Cleaning and assembly, note: No record shows how the train was put together.}
  - {section: "4.2", title: Calibration of analyzers, note: "Warm-up and flow rates follow the maker's instructions, which no record gives."}
  - {section: "4.3", title: Pretest leak check}
  - {section: "4.4", title: Sample system bias check}
  - {section: "4.5", title: Traverse points}
  - {section: "5", title: Sample collection, note: "Whether the source ran representatively is judged with its permit limits."}
  - {section: "6", title: Post-test checks}
  - {section: "6.1", title: Zero and calibration drift, note: Eq. 100-1.}
  - {section: "6.2", title: Sampling system bias, note: Eq. 100-2.}
  - {section: "7.1", title: Pollutant concentration, note: "Eq. 100-3 gives `concentration`."}
  - {section: "7.2", title: Mass emission rate, note: "Eq. 100-4 gives `mass-rate`."}
  - {section: "7.3", title: Corrected concentrations, note: "Eq. 100-5 and 100-6 give `concentration-at-12-co2` and `concentration-at-3-o2`."}
  - {section: Table 100.1, title: Gas analyzer specifications}
