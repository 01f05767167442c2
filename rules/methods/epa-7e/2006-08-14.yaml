method: epa-7e
name: EPA Method 7E
title: Nitrogen Oxides (Instrumental Analyzer Procedure)
edition: 2006 revision, as amended
from: 2006-08-14
text: >-
  40 CFR Part 60, Appendix A-4, from an unofficial copy of about 2023. It is applied to every test
  since the 2006 revision took effect; the amendments in between were not compared.
logic: [analyzer, traverse]
procedures: [two-gas-correction, stratification-test, recalibration]

constants:
  molar-volume: 385.3 # scf/lb-mol
  molecular-weight/NOx: 46.01 # as NO2
  molecular-weight/CO: 28.01
  molecular-weight/SO2: 64.06
  oxygen-in-air: 20.9
  low-span: 10 ppm
  very-low-span: 5 ppm
  small-stack: 4 in
  full-traverse: 12
  short-traverse: 3
  stratification-points: 3
  # Section 8.5: in an audit of so many runs, a group of so many may share their bias checks.
  grouped-audit: 9
  audit-group: 3

rules:
  system.gas-inlet:
    title: Bias check gases enter at the probe
    section: 8.2.5
    level: if-recorded
    measure: system.gasesEnterAtProbe
    is: [yes]
    message: A bias check must take in every part that conditions the sample.
    remedy: Inject the gases at the probe and repeat the test.

  system.heater:
    title: Sample kept above its dew point
    section: "6.1"
    level: if-recorded
    measure: system.overDewPoint
    above: 0 C
    message: The sample must not condense before it is dried or analyzed.
    remedy: Raise the heaters' temperature and repeat the runs.

  system.probe:
    title: Flow through a multi-hole probe
    section: "8.4"
    level: if-recorded
    measure: system.probe.holeFlowDeviation
    max: 10 %
    message: Each hole must draw nearly the mean flow.
    remedy: Balance the probe, or traverse with a single-hole probe.

  analyzer.converter:
    title: NO2 converter efficiency
    section: 13.5, 8.2.4
    level: required
    scope: converter
    measure: analyzer.converterEfficiency
    min: 90 %
    optional: true
    checks:
      bag-test: {measure: analyzer.converter.drop, max: 2.0 %, optional: true}
    message: A weak converter leaves NO2 unmeasured. Either of the two tests will do.
    remedy: Renew the converter, test it and repeat the runs.

  analyzer.interference:
    title: Interference check
    section: 13.4, 8.2.7
    level: required
    measure: calibration.interferenceOfSpan
    max: 2.50 %
    checks:
      low-span: {measure: calibration.interference, max: 0.5 ppm, when: [low-span], insteadOf: own}
      very-low-span: {measure: calibration.interference, max: 0.2 ppm, when: [very-low-span], insteadOf: own}
    message: The responses to other gases, summed, must not be greater.
    remedy: Remove the interference or use another analyzer, and repeat the test.

  analyzer.check-times:
    title: Every check has its time
    section: "8.5"
    level: required
    measure: analyzer.timedChecks
    message: A check with no time could belong to any run.
    remedy: State the time of each calibration, bias check and adjustment.

  analyzer.gas-level:
    title: Calibration gas levels
    section: 7.1, 3.3
    level: required
    checks:
      low:
        measure: calibrationGas.concentrationOfSpan
        below: 20 %
        for: {calibrationGas.level: [zero]}
      mid:
        measure: calibrationGas.concentrationOfSpan
        min: 40 %
        max: 60 %
        for: {calibrationGas.level: [mid]}
      high:
        measure: calibrationGas.concentration
        for: {calibrationGas.level: [high]}
    approvable: true
    message: The high gas sets the calibration span, and the other two must lie low and midway in it.
    remedy: Repeat the test with gases at these levels.

  analyzer.gas-certification:
    title: Calibration gas certification
    section: "7.1"
    level: if-recorded
    measure: calibrationGas.certification
    is: [epa-protocol, dilution-system]
    checks:
      accuracy: {measure: calibrationGas.accuracy, max: 2.0 %, optional: true}
    exempt: [zero-gas]
    approvable: true
    message: Gases must be EPA Protocol gases, or be made from them by Method 205.
    remedy: Repeat the test with Protocol gases.

  analyzer.gas-expiry:
    title: Calibration gas in date
    section: "7.1"
    level: if-recorded
    measure: calibrationGas.lifeLeft
    min: 0 d
    approvable: true
    message: A gas must not be used after its expiry day.
    remedy: Have the cylinder recertified, or repeat the test with one that is in date.

  analyzer.calibration-error:
    title: Analyzer calibration error
    section: 13.1, 8.2.3
    level: required
    measure: calibrationError.sizeOfSpan
    max: 2.0 %
    checks:
      absolute: {measure: calibrationError.size, max: 0.5 ppm, insteadOf: own}
    message: The analyzer must read each of the three gases closely before any run.
    remedy: Correct the analyzer, repeat the calibration and repeat the run.

  analyzer.bias:
    title: Sampling system bias
    section: 13.2, 8.2.5, 8.5
    level: required
    measure: bias.sizeOfSpan
    max: 5.0 %
    checks:
      absolute: {measure: bias.size, max: 0.5 ppm, insteadOf: own}
    variants:
      superseded-check: {level: advisory}
    message: Each run needs a passing bias check before it and after it, on the same gases.
    remedy: Find the fault, repeat the calibration and the bias check, and repeat the run.
    reading: A failed check that counts for no run voids none by itself, but calls for a new calibration.

  analyzer.drift:
    title: Drift
    section: 13.3, 8.5
    level: required
    measure: drift.inRunOfSpan
    max: 3.0 %
    unmet: warn
    checks:
      absolute: {measure: drift.inRun, max: 0.5 ppm, insteadOf: own, unmet: warn}
    message: The run stands if its bias checks passed, but no other may start before a new calibration.
    remedy: Repeat the calibration and the bias check before the next run.

  analyzer.recalibration:
    title: Calibration after a failed check
    section: 8.5, 8.2.3, 8.2.5
    level: required
    measure: reading.recalibrated
    is: [yes]
    exempt: [no-failed-check]
    message: After a failed bias or drift check, a calibration must pass before any more runs.
    remedy: Repeat the calibration and the bias check, then repeat the run.

  analyzer.bias-gas:
    title: Choice of upscale gas
    section: 8.2.5
    level: advisory
    measure: reading.nearerGas
    is: [yes]
    message: The upscale gas is to be the one that best approximates the emissions.
    remedy: Use the other gas for later bias checks.
    reading: The gas is chosen before the run's average is known, so a miss is a warning.

  analyzer.check-age:
    title: Checks are recent
    section: 8.2.3, 8.2.5
    level: advisory
    measure: reading.preCheckAge
    max: 120 min
    checks:
      calibration: {measure: reading.calibrationDays, max: 0 d}
    message: Old checks say little about the run.
    remedy: Calibrate on each day of testing, and check bias shortly before each run.
    reading: The text sets no age; these are our own marks for a second look.

  analyzer.post-check-age:
    title: The check follows the run promptly
    section: "8.5"
    level: advisory
    measure: reading.postCheckDelay
    max: 120 min
    message: A late check says little about the run.
    remedy: Check bias as soon as each run ends.
    reading: The text asks for the check when the run ends and sets no time. We warn after two hours.

  analyzer.adjustment:
    title: Adjustments
    section: 8.5, 8.2.3
    level: if-recorded
    measure: adjustment.inOrder
    is: [yes]
    unless: [adjusted-in-run]
    checks:
      in-run: {measure: adjustment.inOrder, is: [yes], when: [adjusted-in-run], unmet: missing}
    message: An adjustment hides whatever error came before it, unless checks bracket it.
    remedy: Calibrate, repeat the bias check and repeat the run.
    reading: >-
      The text forbids adjustments around the checks and is silent on those inside a run. The check
      after the run says nothing of the time before such an adjustment, so without checks around it
      the run lacks evidence.

  analyzer.readings:
    title: A reading for each analyzer
    section: "8.4"
    level: required
    measure: reading.average
    checks:
      coverage: {measure: reading.coverage, min: 100 %, when: [series]}
      overrun: {measure: reading.overrun, max: 1, when: [series], unmet: warn}
      highest: {measure: reading.highestOfSpan, max: 100 %, when: [series], unmet: warn}
      lowest: {measure: reading.lowestOfSpan, min: -2 %, when: [series], unmet: warn}
    message: Each analyzer needs a reading in each run, and a series must cover its run and stay on scale.
    remedy: Supply the readings for the whole run and no more, or repeat the run.
    reading: >-
      A value below zero by more than the calibration error allowed is taken as off scale. Values
      timed after the run's end are left out of its average.

  analyzer.data-rate:
    title: A value every minute
    section: "8.4"
    level: if-recorded
    measure: reading.longestWait
    max: 1 min
    approvable: true
    message: At least one valid data point must be recorded in each minute of the run.
    remedy: Supply the readings as they were logged, or repeat the run.

  analyzer.scale:
    title: Reading suits the span
    section: 8.4, 3.4
    level: required
    measure: reading.averageOfSpan
    max: 100 %
    checks:
      usual: {measure: reading.averageOfSpan, min: 20 %, unmet: warn}
      floor: {measure: reading.averageOfSpan, min: -5 %}
      floor-absolute: {measure: reading.average, min: -0.5 ppm, insteadOf: floor}
    reading: An average further below zero than the bias allowed could put it was not measured, and fails.
    message: A run whose average exceeds the calibration span is invalid, and the span should be near the readings.
    remedy: Choose a high gas that suits the sample, and calibrate on it.

  analyzer.moisture:
    title: Moisture for a wet reading
    section: "12.10"
    level: required
    measure: reading.moisture
    exempt: [dry-basis]
    message: A wet reading is dried with the run's moisture.
    remedy: Add the run's moisture train.

  analyzer.stratification:
    title: Enough sampling points
    section: 8.1.2
    level: required
    measure: stratification.ofMean
    max: 5.0 %
    unless: [short-traverse, points-unknown]
    checks:
      absolute: {measure: stratification.size, max: 0.5 ppm, insteadOf: own}
      three-point: {measure: stratification.ofMean, max: 10.0 %, when: [short-traverse]}
      three-point-absolute: {measure: stratification.size, max: 1.0 ppm, insteadOf: three-point}
      points: {measure: stratification.points, when: [points-unknown]}
    exempt: [full-traverse, audit-traverse, small-circular-stack, small-rectangular-stack, tested-by-another]
    approvable: true
    message: One point will do in unstratified gas and three in minimally stratified gas; otherwise twelve are needed.
    remedy: Repeat the run at more points.
    reading: >-
      One analyzer's test is enough. Of several, the worst decides. By 8.1.1 an audit that is no
      compliance test follows Performance Specification 2, whose three points need no test.

  analyzer.dwell:
    title: Time at each point
    section: 8.4, 8.1.2
    level: advisory
    measure: reading.dwellInResponseTimes
    min: 2
    message: The system needs twice its response time to follow the gas at a new point.
    remedy: Sample longer at each point.
    reading: The text sets this time for the purge and for the stratification test, not for a run's points.

  analyzer.equal-time:
    title: Equal time at each point
    section: "8.4"
    level: if-recorded
    measure: reading.dwellSpread
    max: 0 min
    approvable: true
    message: The sampling time at each point must be the same.
    remedy: Repeat the run with equal times.

  analyzer.purge:
    title: Purge before recording
    section: "8.4"
    level: if-recorded
    measure: reading.purgeInResponseTimes
    min: 2
    message: The system must be purged for twice its response time before any data are recorded.
    remedy: Start the run's readings later, or repeat the run.

  analyzer.run-length:
    title: Run length
    section: "8.4"
    level: if-recorded
    measure: reading.lengthOverRequired
    min: 0 min
    approvable: true
    message: A run must last as long as the applicable standard says (40 CFR 60.8(f)).
    remedy: Repeat the run for the full time.

sections:
  - {section: "1", title: Scope and application, note: Describes the method.}
  - {section: "2", title: Summary, note: Describes the method.}
  - {section: "3", title: Definitions}
  - {section: "4", title: Interferences, note: Checked under 13.4.}
  - {section: "5", title: Safety, note: Sets no requirement on the data.}
  - {section: "6", title: Equipment, note: "Otherwise any equipment will do that passes the checks of section 13."}
  - {section: "7.1", title: Calibration gases}
  - {section: "7.2", title: Interference gases, note: "The document gives the summed response, not the gases."}
  - {section: "8.1", title: Sampling site and points, note: "Where the points lie is not checked here, only their number."}
  - {section: 8.2.3, title: Calibration error test}
  - {section: 8.2.4, title: Converter efficiency test}
  - {section: 8.2.5, title: Initial bias check}
  - {section: 8.2.6, title: Response time, note: "Recorded as `responseTime`; it has no limit of its own."}
  - {section: 8.2.7, title: Interference check}
  - {section: "8.3", title: Dilution-type systems, note: "Not covered: a dilution probe's system calibration is judged as a calibration and a bias check."}
  - {section: "8.4", title: Sample collection}
  - {section: "8.5", title: Post-run bias and drift}
  - {section: "9", title: Quality control, note: Summarises the checks of the other sections.}
  - {section: "10", title: Calibration, note: Refers to sections 8.2 and 8.5.}
  - {section: "12", title: Calculations, note: "Eq. 7E-5a and 7E-5b give `concentration`."}
  - {section: "13.1", title: Calibration error}
  - {section: "13.2", title: System bias}
  - {section: "13.3", title: Drift}
  - {section: "13.4", title: Interference}
  - {section: "13.5", title: Converter efficiency}
  - {section: "16", title: Alternative procedures, note: "The bag test of the converter is accepted. Dynamic spiking is not covered."}
