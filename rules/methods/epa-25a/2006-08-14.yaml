method: epa-25a
name: EPA Method 25A
title: Total Gaseous Organics by Flame Ionization
edition: as codified about 2023
from: 2006-08-14
text: >-
  40 CFR Part 60, Appendix A-7, from an unofficial copy of about 2023. It is applied from the same
  day as Method 7E; earlier texts were not compared. An analyzer's `range` is the span value.
logic: [analyzer]
procedures: [drift-at-each-check, whole-system-calibration]

constants:
  molar-volume: 385.3 # scf/lb-mol
  molecular-weight/propane: 44.10 # THC is counted as its calibration gas
  molecular-weight/methane: 16.04
  oxygen-in-air: 20.9

rules:
  analyzer.heating:
    title: Heated sample and detector
    section: 6.1, 6.1.1
    level: if-recorded
    measure: analyzer.lineTemperature
    min: 110 C (220 F)
    checks:
      detector: {measure: analyzer.detectorTemperature, above: 120 C (250 F)}
    approvable: true
    message: Organics condense out of a cooler sample.
    remedy: Heat everything ahead of the analyzer and repeat the test, or cite the safety reason.

  analyzer.basis:
    title: Wet or dry is stated
    section: "6.1"
    level: advisory
    measure: analyzer.basisStated
    is: [yes]
    message: A heated analyzer reads wet gas, but its readings have been taken as dry, which understates the mass rate.
    remedy: Set the analyzer's basis, and for wet gas add each run's moisture.

  analyzer.check-times:
    title: Every check has its time
    section: 8.6.2
    level: required
    measure: analyzer.timedChecks
    message: A check with no time could belong to any run.
    remedy: State the time of each calibration, drift check and adjustment.

  analyzer.gas-level:
    title: Calibration gas levels
    section: 7.1.2, 7.1.3, 7.1.4, 7.1.5
    level: required
    checks:
      zero: {measure: calibrationGas.concentrationOfRange, below: 0.1 %, for: {calibrationGas.level: [zero]}}
      zero-absolute: {measure: calibrationGas.concentration, below: 0.1 ppm, for: {calibrationGas.level: [zero]}, insteadOf: zero}
      low: {measure: calibrationGas.concentrationOfRange, min: 25 %, max: 35 %, for: {calibrationGas.level: [low]}}
      mid: {measure: calibrationGas.concentrationOfRange, min: 45 %, max: 55 %, for: {calibrationGas.level: [mid]}}
      high: {measure: calibrationGas.concentrationOfRange, min: 80 %, max: 90 %, for: {calibrationGas.level: [high]}}
    approvable: true
    message: The four gases must lie at these shares of the span value.
    remedy: Repeat the test with gases at these levels.

  analyzer.gas-certification:
    title: Calibration gas certification
    section: "7.1"
    level: if-recorded
    measure: calibrationGas.certification
    is: [epa-protocol]
    for: {calibrationGas.level: [low, mid, high]}
    approvable: true
    message: Gases must be EPA Protocol gases. Making them by dilution needs prior approval.
    remedy: Repeat the test with Protocol gases, or record the approval.

  analyzer.gas-expiry:
    title: Calibration gas in date
    section: "7.1"
    level: if-recorded
    measure: calibrationGas.lifeLeft
    min: 0 d
    approvable: true
    message: A Protocol certification is good through its expiry day.
    remedy: Have the cylinder recertified, or repeat the test with one that is in date.

  analyzer.calibration-error:
    title: Calibration error
    section: 13.1.3, 8.4
    level: required
    measure: calibrationError.offLineOfGas
    below: 5 %
    for: {calibrationError.level: [low, mid]}
    checks:
      certified: {measure: calibrationError.sizeOfGas, below: 5 %, for: {calibrationError.level: [low, mid, high]}}
    message: Each gas must read near its certified value, and the low and mid gases near the line through the zero and high responses.
    remedy: Repair or replace the measurement system, calibrate it and repeat the run.
    reading: >-
      Section 8.4 tests the line, and section 3 defines the error against the known concentration.
      We hold both to the limit, since nothing corrects the readings afterwards.

  analyzer.check-age:
    title: Calibration just before the test
    section: "8.4"
    level: required
    measure: reading.calibrationLead
    max: 120 min
    approvable: true
    message: The calibration error test must be made shortly before the test series.
    remedy: Calibrate and repeat the runs.

  analyzer.drift:
    title: Zero and calibration drift
    section: 13.1.1, 13.1.2, 8.6.2
    level: required
    measure: drift.sinceCalibrationOfRange
    below: 3 %
    approvable: true
    message: Drift beyond the limit invalidates the results before the check.
    remedy: Correct the system and repeat the run, or recalibrate and report the results both ways.
    reading: >-
      The method calibrates through the whole system, so drift is taken from the calibration's
      responses, at each check inside the run, the one after it and any that opens it. Reporting a
      run both ways is not calculated; record it as an approved deviation.

  analyzer.bias-gas:
    title: Drift is checked with the mid gas
    section: 8.6.2
    level: required
    measure: reading.closingGas
    is: [mid]
    approvable: true
    message: The drift check sends the zero and mid-level gases.
    remedy: Repeat the run with a drift check on the mid-level gas.

  analyzer.bias-interval:
    title: Drift check every hour
    section: 8.6.2
    level: required
    measure: reading.longestUnchecked
    max: 60 min
    approvable: true
    message: Drift must be checked hourly during the test period.
    remedy: Repeat the run with a drift check each hour.

  analyzer.post-check-age:
    title: The check follows the run promptly
    section: 8.6.2
    level: advisory
    measure: reading.postCheckDelay
    max: 120 min
    message: A late check says little about the run.
    remedy: Check drift as soon as each run ends.
    reading: The text asks for the check when the run ends and sets no time. We warn after two hours.

  analyzer.adjustment:
    title: Adjustments
    section: 8.4, 8.6.2
    level: if-recorded
    measure: adjustment.inOrder
    is: [yes]
    message: Drift must be checked before any adjustment, and the calibration repeated after it.
    remedy: Calibrate and repeat the run.

  analyzer.readings:
    title: A reading for each analyzer
    section: 8.6.1, 12.1
    level: required
    measure: reading.average
    checks:
      coverage: {measure: reading.coverage, min: 100 %, when: [series]}
      overrun: {measure: reading.overrun, max: 1, when: [series], unmet: warn}
      highest: {measure: reading.highestOfRange, max: 100 %, when: [series], unmet: warn}
    message: Each analyzer needs a reading in each run, and a series must cover its run and stay on scale.
    remedy: Supply the readings for the whole run and no more, or repeat the run.

  analyzer.data-rate:
    title: A value every minute
    section: 6.1.6
    level: if-recorded
    measure: reading.longestWait
    max: 1 min
    approvable: true
    message: At least one value must be recorded in each minute.
    remedy: Supply the readings as they were logged, or repeat the run.

  analyzer.scale:
    title: Reading within the span value
    section: "3"
    level: required
    measure: reading.averageOfRange
    min: -3 %
    max: 100 %
    message: The span value is the top of the measurement range.
    remedy: Choose a span value that suits the sample, and calibrate on it.
    reading: The text does not speak of an average above the span value; we take it as not measured, and so one further below zero than the drift allowed.

  analyzer.moisture:
    title: Moisture for a wet reading
    section: "12.1"
    level: if-recorded
    measure: reading.moisture
    exempt: [dry-basis]
    message: A dry concentration and a mass rate need the run's moisture.
    remedy: Add the run's moisture train.
    reading: The method's own result is wet, so a run stands without its moisture.

  analyzer.run-length:
    title: Run length
    section: "12.1"
    level: if-recorded
    measure: reading.lengthOverRequired
    min: 0 min
    approvable: true
    message: A run must last as long as the applicable regulation says.
    remedy: Repeat the run for the full time.

sections:
  - {section: 1 to 2, title: Scope and summary, note: Describe the method.}
  - {section: "3", title: Definitions}
  - {section: "5", title: Safety, note: Sets no requirement on the data.}
  - {section: "6.1", title: Measurement system, note: The probe's holes and the filter are not checked.}
  - {section: "7.1", title: Calibration gases}
  - {section: 8.1 to 8.3, title: Site and preparation, note: No record shows where the probe stood.}
  - {section: "8.4", title: Calibration error test}
  - {section: "8.5", title: Response time, note: It has no limit.}
  - {section: 8.6.1, title: Organic measurement}
  - {section: 8.6.2, title: Drift determination}
  - {section: "12.1", title: Calculation, note: "The average is not corrected for bias, and is given as the calibration gas."}
  - {section: "13.1", title: Performance specifications}
