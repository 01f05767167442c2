method: general
name: General checks
title: What holds for every test
edition: "1"
text: Fluecheck's own checks. They come from no regulator's text.
logic: [reported, approval, permit]

constants:
  # For results whose method names no rounding.
  significant-digits: 3
  # A reported mass that differs is tried with each of these in place of its own.
  molecular-weight/NOx: 46.01
  molecular-weight/NO: 30.01
  molecular-weight/CO: 28.01
  molecular-weight/SO2: 64.06
  molecular-weight/propane: 44.10
  molecular-weight/methane: 16.04

tables:
  # Every pollutant is corrected to these levels, in percent.
  usual-o2: [[3, 15]]
  usual-co2: [[12]]
  # A reported concentration that differs is tried at each of these.
  other-o2: [[0, 3, 6, 7, 11, 15]]

rules:
  test.date:
    title: Test date
    section: "1"
    level: required
    measure: test.date
    message: The date picks the edition of each method.
    remedy: State the date of the test.

  test.date-of-runs:
    title: Test date agrees with the runs
    section: "1"
    level: advisory
    measure: test.daysFromRuns
    max: 0 d
    message: The date picks the edition of each method, so it should be a day on which a run began.
    remedy: Correct the test date or the run times.

  method.edition:
    title: An edition covers the test date
    section: "1"
    level: required
    measure: edition.coversDate
    is: [yes]
    unmet: missing
    message: Measurements by this method have not been judged.
    remedy: Check the test date. If it is right, add the edition that was in force to the rules.

  test.has-runs:
    title: The test has a run that counts
    section: "2"
    level: required
    measure: test.countedRuns
    min: 1
    unmet: missing
    message: Nothing is valid on no evidence.
    remedy: Add the runs.

  run.measured:
    title: The run has a measurement
    section: "2"
    level: required
    measure: run.measurements
    min: 1
    unmet: missing
    message: Nothing is valid on no evidence.
    remedy: Add what was measured in the run, or mark the run void.

  run.times:
    title: Run start and end
    section: "2"
    level: required
    measure: run.duration
    message: The run's times tie it to its checks and samples.
    remedy: State when the run started and ended.

  result.calculable:
    title: Results can be calculated
    section: "3"
    level: advisory
    measure: undefinedResult.value
    message: This result is left out of the report.
    remedy: Check the readings behind it. Gas that reads like air often means a leak or a probe outside the stack.

  series.gaps:
    title: Gaps in a series
    section: "4"
    level: advisory
    measure: series.gaps
    max: 0
    message: Gaps are left out of the average, which may then not stand for the whole run.
    remedy: Explain the gaps, or recover the values from the logger.

  series.flat:
    title: A series that does not move
    section: "4"
    level: advisory
    measure: series.spread
    above: 0 ppm
    message: A live analyzer's readings vary. A flat series suggests a frozen output or a filled-down cell.
    remedy: Compare the series with the logger's own file.

  report.recomputed:
    title: Reported figures agree with the records
    section: "3"
    level: advisory
    measure: reportedFigure.agrees
    is: [yes]
    message: A reported figure should follow from the test's own records.
    remedy: Check the figure and its name against the working, and correct the report or the records.
    reading: >-
      A figure agrees within half of its last printed digit, or within its stated tolerance if that is
      wider. Zeros that end a whole number count as printed digits up to the third.

  approval.usable:
    title: An approval can be applied
    section: "2"
    level: advisory
    measure: approval.usable
    is: [yes]
    message: An approval names a rule that is open to approval, its runs, its approver and its reference.
    remedy: Correct the approval, or remove it. `fluecheck explain RULE` says whether a rule is open to approval.

sections:
  - {section: "1", title: Dates and editions}
  - {section: "2", title: Evidence}
  - {section: "3", title: Results}
  - {section: "4", title: Series of readings}
