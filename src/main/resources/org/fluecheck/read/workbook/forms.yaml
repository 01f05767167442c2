# Names and orders the sheets of the field workbook. Every field of the document has a cell whether
# it is named here or not: a block that no sheet holds gets its own, and a section that is not under
# `lead` follows as a further record. Sections are found by their titles, so changing one here makes
# workbooks in the field unreadable. `test` is the document itself; twin blocks go by the first's name.
sheets:
  - tab: Test
    title: Test and source
    holds: [test, source]
    lead:
      - {path: test, first: [id, date, regulator, partial]}
      - {path: source}
      - {path: source.stack, title: Stack}
  - tab: Runs
    title: Runs and analyzer readings
    note: >-
      Readings are before bias correction, in each analyzer's own unit. Give an average, or a series
      below, or leave both blank and hand in the logger's file.
    holds: [runs, runs.instrumental, runs.fuelUse]
    lead:
      - {path: runs, title: Run times}
      - {path: runs.instrumental, title: Analyzer sampling}
      - {path: runs.instrumental.readings, title: Analyzer readings by run}
  - tab: Sampling system
    title: Sampling system for the analyzers
    holds: [sampleSystem]
    lead:
      - {path: sampleSystem}
      - {path: sampleSystem.leakCheck, title: System leak check}
  - tab: Analyzer
    title: Analyzer calibration, system bias and drift
    note: >-
      Range, gases and responses are in the analyzer's unit. List the bias checks in order of time:
      one between two runs serves both, and drift is found from each pair.
    holds: [analyzers]
    each: true
    lead:
      - {path: analyzers, title: Analyzer}
      - {path: analyzers.calibrations, title: Calibrations, rows: 2}
      - {path: analyzers.calibrations.zero, title: Analyzer calibration error}
      - {path: analyzers.biasChecks, title: System bias and drift, rows: 6}
  - tab: Gas analysis
    title: "Field Data Sheets 3 and 3B: dry molecular weight, emission rate correction and excess air"
    note: >-
      Orsat or Fyrite. Write the burette's running totals A, B and C as they are read, or else each gas
      by itself. For 3B the Orsat must pass its leak check before and after the analysis.
    holds: [runs.gasAnalysis]
    each: true
    lead:
      - {path: runs.gasAnalysis}
      - {path: runs.gasAnalysis.analyses, title: Orsat or Fyrite analyses, rows: 4, first: [time, co2Reading, o2Reading, coReading]}
      - {path: runs.gasAnalysis.orsatLeakChecks.before, title: Orsat leak checks}
      - {path: runs.gasAnalysis.bagLeakCheck, title: Gas bag leak checks}
      - {path: runs.gasAnalysis.trainLeakCheck, title: Gas train leak checks}
      - {path: runs.gasAnalysis.points, title: Integrated sampling, rows: 12}
  - tab: Moisture
    title: "Method 4: moisture field data"
    note: Each row holds the readings at the end of its time at the point.
    holds: [runs.moisture]
    each: true
    lead:
      - {path: runs.moisture}
      - {path: runs.moisture.points, title: Moisture traverse, rows: 12}
      - {path: runs.moisture.condensate, title: Impinger water}
      - {path: runs.moisture.silicaGel, title: Silica gel}
      - {path: runs.moisture.leakChecks.before, title: Moisture train leak checks}
      - {path: runs.moisture.balanceCheck, title: Field balance check}
  - tab: Site
    title: "Method 1: sampling site and traverse points"
    holds: [source.site]
    lead:
      - {path: source.site}
      - {path: source.site.positions, title: Point positions, rows: 8}
      - {path: source.site.flowAngles, title: Flow angles, rows: 12}
  - tab: Velocity
    title: "Method 2: velocity traverse"
    holds: [runs.velocity]
    each: true
    lead:
      - {path: runs.velocity}
      - {path: runs.velocity.pitot, title: Pitot tube}
      - {path: runs.velocity.points, title: Velocity heads, rows: 12}
      - {path: runs.velocity.leakChecks.before, title: Pitot leak checks}
      - {path: runs.velocity.leakChecks.before.impact, title: Pitot leak check readings}
      - {path: runs.velocity.temperatureCheck, title: Temperature sensor check}
  - tab: CO bag
    title: "Method 10A: bag sample"
    note: The bulbs filled from this bag go on the sheet CO lab.
    holds: [runs.bagSample]
    each: true
    lead:
      - {path: runs.bagSample}
      - {path: runs.bagSample.trainLeakCheck}
      - {path: runs.bagSample.purge}
      - {path: runs.bagSample.bagLeakChecks.before, title: CO bag leak checks}
  - tab: CO lab
    title: "Table 10A-1: data recording sheet for samples analyzed in triplicate"
    note: Absorbances are against water.
    holds: [colorimetry, runs.bagSample.bulbs]
    lead:
      - {path: colorimetry}
      - {path: colorimetry.manifoldLeakCheck, title: Manifold leak check}
      - {path: colorimetry.curves, title: Calibration curves, rows: 1}
      - {path: colorimetry.curves.blank, title: Absorbance of the blank}
      - {path: colorimetry.curves.standards, title: Standards, rows: 3}
      - {path: colorimetry.curves.standards.bulbs, title: Bulbs of the standards}
      - {path: runs.bagSample.bulbs, title: Bulbs of the samples}
  - tab: Orsat audit
    title: Audit of the Orsat or Fyrite
    holds: [gasAudit]
  - tab: RATA
    title: Relative accuracy test audit
    holds: [rata]
    each: true
  - tab: Limits
    title: Permit limits, reported figures and approved deviations
    holds: [limits, reported, approvals]
  - tab: Logs
    title: Logger files that hold the analyzers' readings
    note: Name each file, which lies beside this workbook. The other columns are seldom needed.
    holds: [logs]
    lead:
      - {path: logs}

# The unit that an empty cell is offered, US then metric, by the end of its field's path.
units:
  barometricPressure: [inHg, mmHg]
  colorimetry.barometricPressure: [mmHg]
  sitePressure: [mmHg]
  siteTemperature: [C]
  roomTemperature: [C]
  residualPressure: [mmHg]
  manifoldLeakCheck.pressure: [mmHg]
  rise: [mmHg]
  vacuum: [inHg, mmHg]
  drop: [inHg, mmHg]
  pressure: [inH2O, cmH2O]
  displacement: [inH2O, cmH2O]
  staticPressure: [inH2O, mmH2O]
  velocityHead: [inH2O, mmH2O]
  change: [inH2O, mmH2O]
  impact.duration: [s]
  duration: [min]
  shakeTime: [min]
  purge: [min]
  pointTimes: [min]
  requiredLength: [min]
  minRunLength: [min]
  elapsed: [min]
  responseTime: [s]
  flow: [dscfm, dscm/min]
  stack.diameter: [in, m]
  stack.width: [in, m]
  stack.depth: [in, m]
  wavelength: [nm]
  gasAnalysis.volume: [L]
  bulbs.volume: [L]
  meniscusChange: [mL]
  meterStart: [ft3, m3]
  meterReading: [ft3, m3]
  gasAnalysis.points.rate: [L/min]
  trainLeakCheck.rate: [cfm, L/min]
  bagSample.rate: [mL/min]
  purge.rate: [mL/min]
  leakChecks.before.rate: [cfm, m3/min]
  initial: [g]
  final: [g]
  balanceCheck.certified: [g]
  balanceCheck.measured: [g]
  loadedImpinger: [g]
  standards.concentration: [ppm]
