method: epa-ps2
name: EPA Performance Specification 2
title: SO2 and NOx Continuous Emission Monitoring Systems
edition: as codified about 2023
from: 2019-01-14
text: >-
  40 CFR Part 60, Appendix B, from an unofficial copy of about 2023 that lacks the equations and
  tables. It is applied from the day that the 2018 revision took effect.
logic: [rata]

constants:
  low-emissions: 50 %
  low-so2-standard: 130 ng/J (0.30 lb/MMBtu)
  very-low-so2-standard: 86 ng/J (0.20 lb/MMBtu)

tables:
  # Runs, and Student's t for a one-tailed 2.5 % error with one degree of freedom fewer.
  student-t:
    [[2, 12.706], [3, 4.303], [4, 3.182], [5, 2.776], [6, 2.571], [7, 2.447], [8, 2.365], [9, 2.306],
     [10, 2.262], [11, 2.228], [12, 2.201], [13, 2.179], [14, 2.160], [15, 2.145], [16, 2.131],
     [17, 2.120], [18, 2.110], [19, 2.101], [20, 2.093], [21, 2.086], [22, 2.080], [23, 2.074],
     [24, 2.069], [25, 2.064], [26, 2.060], [27, 2.056], [28, 2.052], [29, 2.048], [30, 2.045]]

rules:
  rata.run-count:
    title: Nine audit runs
    section: 8.4.4
    level: required
    measure: rata.runsUsed
    min: 9
    unmet: missing
    message: Relative accuracy rests on at least nine runs.
    remedy: Make more runs.

  rata.discards:
    title: Runs discarded
    section: 8.4.4
    level: required
    measure: rata.runsDiscarded
    max: 3
    message: Only a few runs may be left out, and all must be reported.
    remedy: Use more of the runs.
    reading: A run of the document that stands amid the audit's own, but is not listed in it, counts as discarded.
    unconfirmed: The limit of three is in a note that our copy of the text lacks.

  rata.values:
    title: Reference and monitor values
    section: 8.4.5, 8.5
    level: required
    measure: rataRun.paired
    variants:
      discarded-run: {level: advisory}
    message: Each run needs both values.
    remedy: State the reference value or add the run that gives it, and state the monitor's.

  rata.reference-run:
    title: The reference method's run
    section: 8.4.2, 8.4.5
    level: if-recorded
    measure: rataRun.referenceStands
    is: [yes]
    checks:
      same-period: {measure: rataRun.offset, max: 0 min, unmet: warn}
      overlap: {measure: rataRun.overlap, above: 0 min}
    exempt: [discarded-run]
    message: A reference value is only as good as its run, and the monitor's must be for the same period.
    remedy: Discard the audit run, or correct its times.
    reading: A reference value that is stated is taken as given, and this rule is left unchecked, unless the document's run of that id and period is void.

  rata.run-length:
    title: Length of an audit run
    section: 8.4.3.1
    level: required
    measure: rataRun.length
    min: 21 min
    for: {rata.grab: [no]}
    exempt: [discarded-run]
    approvable: true
    message: An integrated sample must be taken over long enough.
    remedy: Repeat the run.

  rata.load:
    title: Load during the audit
    section: 8.4.1
    level: if-recorded
    measure: rata.load
    above: 50 %
    approvable: true
    message: The source must run at over half its normal load, unless its subpart says otherwise.
    remedy: Repeat the audit at a higher load.

  rata.relative-accuracy:
    title: Relative accuracy
    section: 13.2, 12.5
    level: required
    measure: rata.accuracyOfReference
    max: 20.0 %
    checks:
      standard: {measure: rata.accuracyOfStandard, max: 10.0 %, when: [low-emissions], unless: [low-so2-standard], insteadOf: own}
      low-so2: {measure: rata.accuracyOfStandard, max: 15.0 %, when: [low-so2-standard], unless: [very-low-so2-standard], insteadOf: own}
      very-low-so2: {measure: rata.accuracyOfStandard, max: 20.0 %, when: [very-low-so2-standard], insteadOf: own}
    message: The monitor must agree with the reference method.
    remedy: Service and calibrate the monitor, then repeat the audit.
    reading: A monitor that passes on the mean reference value passes, however low its emissions.
    unconfirmed: The limits are in a table, and the statistics in equations, that our copy of the text lacks.

  rata.drift:
    title: Seven-day calibration drift
    section: 13.1, 8.3
    level: if-recorded
    measure: monitorDrift.worstOfSpan
    max: 2.5 %
    checks:
      days: {measure: monitorDrift.days, min: 7, unmet: missing}
    message: The monitor must hold its calibration at both levels over seven days.
    remedy: Service the monitor and repeat the drift test.
    reading: The days may be operating days, so gaps between their dates are not held against the test.

sections:
  - {section: 1 to 7, title: Scope to reagents, note: "Describe the monitor, not the test."}
  - {section: "8.1", title: Monitor and reference locations, note: No record here shows them.}
  - {section: "8.2", title: Pretest preparation, note: No record shows it.}
  - {section: "8.3", title: Calibration drift test}
  - {section: 8.4.1, title: Test period}
  - {section: 8.4.2, title: Reference methods, note: "The document's own runs are judged under their methods. Under Method 7E, three runs of an audit may share their bias checks."}
  - {section: 8.4.3, title: Sampling strategy}
  - {section: 8.4.4, title: Number of runs}
  - {section: 8.4.5, title: Correlation of reference and monitor}
  - {section: "8.5", title: Reporting}
  - {section: "12", title: Calculations, note: "Give `mean-difference`, `standard-deviation`, `confidence-coefficient` and `relative-accuracy`."}
  - {section: "13.1", title: Calibration drift}
  - {section: "13.2", title: Relative accuracy}
  - {section: "13.3", title: Shared components, note: "Each audit in a document counts against its one verdict."}
  - {section: "16", title: Alternative procedure, note: The cylinder gas audit is not covered.}
