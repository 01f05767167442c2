method: epa-10a
name: EPA Method 10A
title: Determination of Carbon Monoxide Emissions in Certifying Continuous Emission Monitoring Systems at Petroleum Refineries
edition: the text for Tedlar bags
text: >-
  40 CFR Part 60, Appendix A-4, from an undated printing, applied whatever the date. Later printings
  have the same limits and also allow sample tanks, which are not covered.
logic: [bag]

constants:
  # Vr of Equation 10A-1.
  reagent-volume: 0.0100 L
  top-of-low-range: 400 ppm
  high-range-wavelength: 600 nm

tables:
  # Table 10A-2: degrees C, mmHg.
  vapour-pressure:
    [[4, 6.1], [6, 7.0], [8, 8.0], [10, 9.2], [12, 10.5], [14, 12.0], [16, 13.6],
     [18, 15.5], [20, 17.5], [22, 19.8], [24, 22.4], [26, 25.2], [28, 28.3], [30, 31.8]]
  # Beyond that table: Wagner and Pruss (1993).
  water-critical-point: [[647.096, 22064]]
  water-vapour-pressure:
    [[-7.85951783, 1], [1.84408259, 1.5], [-11.7866497, 3], [22.6807411, 3.5], [-15.9618719, 4], [1.80122502, 7.5]]
  # The density that section 10.1 calls for and does not print: degrees C, g/L.
  water-density:
    [[0, 999.8], [5, 1000.0], [10, 999.7], [15, 999.1], [20, 998.2], [25, 997.0], [30, 995.6], [35, 994.0], [40, 992.2]]

rules:
  bag.train:
    title: Sampling train
    section: 6.1, 8.2.1
    level: if-recorded
    measure: bag.train.impingers
    min: 3
    checks:
      plug: {measure: bag.train.glassWoolPlug, is: [yes], optional: true}
      surge-tank: {measure: bag.train.surgeTank, is: [yes], optional: true}
      scrubbing: {measure: bag.train.scrubberVolume, min: 1050 mL, optional: true}
      evacuated: {measure: bag.train.bagEvacuated, is: [yes], optional: true}
      capacity: {measure: bag.train.bagCapacity, min: 10 L (0.35 ft3), optional: true, unmet: warn}
      co2: {measure: bag.train.co2Accuracy, max: 0.5, optional: true}
    message: The gas must be filtered, scrubbed in three impingers and drawn steadily into an empty bag.
    remedy: Assemble the train as in Figure 10A-1 and repeat the run.
    reading: The impingers hold 400, 400 and 250 mL. A smaller bag is a warning, since sampling may stop when it is nearly full.

  bag.leak:
    title: Bag leak check after use
    section: 8.1, 8.1.1, 8.1.2
    level: required
    measure: bag.bagLeakChecks.after.displacement
    max: 0 cmH2O (0 inH2O)
    checks:
      pressure: {measure: bag.bagLeakChecks.after.pressure, min: 5 cmH2O (2 inH2O), max: 10 cmH2O (4 inH2O)}
      time: {measure: bag.bagLeakChecks.after.duration, min: 60 min}
      evacuated: {measure: bag.bagLeakChecks.after.flowWhenEvacuated, is: [no]}
    attestation: bag.bagLeakChecks.after.passed
    message: The bag must hold both pressure and vacuum after it has been used.
    remedy: If the check was cut short, repeat it. If the bag leaks, repeat the run with another.

  bag.leak-before:
    title: Bag leak check before use
    section: 8.1, 8.1.1, 8.1.2
    level: advisory
    measure: bag.bagLeakChecks.before.displacement
    max: 0 cmH2O (0 inH2O)
    checks:
      pressure: {measure: bag.bagLeakChecks.before.pressure, min: 5 cmH2O (2 inH2O), max: 10 cmH2O (4 inH2O)}
      time: {measure: bag.bagLeakChecks.before.duration, min: 60 min}
      evacuated: {measure: bag.bagLeakChecks.before.flowWhenEvacuated, is: [no]}
    attestation: bag.bagLeakChecks.before.passed
    message: A bag should be checked before it is used as well.
    remedy: Check each bag before sampling, and set aside any that leaks.

  bag.train-leak:
    title: Train leak check
    section: 8.2.2
    level: required
    measure: bag.trainLeakCheck.flowIndicated
    is: [no]
    checks:
      vacuum: {measure: bag.trainLeakCheck.vacuum, min: 250 mmHg, optional: true, unmet: warn}
    attestation: bag.trainLeakCheck.passed
    message: The rate meter must show no flow with the probe plugged.
    remedy: Find the leak, check again and repeat the run.
    reading: The text gives the vacuum as approximate, so a lower one is a warning.

  bag.purge:
    title: Purge before sampling
    section: 8.2.3
    level: required
    measure: bag.purge.rate
    min: 270 mL/min
    max: 330 mL/min
    checks:
      time: {measure: bag.purge.duration, min: 5 min}
    message: The train must be purged with stack gas just before each sample.
    remedy: Repeat the run after a full purge.
    reading: The rate is 300 mL/min within 10 %. A longer purge does no harm.

  bag.rate:
    title: Sampling rate
    section: 8.2.3
    level: advisory
    measure: bag.rate
    min: 270 mL/min
    max: 330 mL/min
    message: The bag is filled at 300 mL/min.
    remedy: Explain the rate, or repeat the run.
    reading: The text gives a tolerance only for the purge. We apply the same here, as a warning.

  bag.sampling-time:
    title: Sampling time
    section: 8.2.3
    level: advisory
    measure: bag.samplingTime
    min: 30 min
    checks:
      full: {measure: bag.nearlyFull, is: [yes], insteadOf: own}
    message: Sampling lasts the full time, or until the bag is nearly full.
    remedy: Record that the bag was nearly full, or repeat the run.
    reading: Sheets seldom say how full a bag was, so a short run is a warning.

  bag.conditions:
    title: Conditions for the moisture correction
    section: "12.3"
    level: required
    measure: bag.condensateVisible
    checks:
      dry: {measure: bag.dryFraction}
    message: The bag's moisture follows from whether water condensed in it, and from the temperature and pressure.
    remedy: Give the ambient temperature and pressure, of the room if water condensed and else of the site.

  bag.site-conditions:
    title: Site temperature and pressure
    section: 8.2.3
    level: if-recorded
    measure: bag.siteTemperature
    checks:
      pressure: {measure: bag.sitePressure}
    message: The ambient conditions are recorded with each sample.
    remedy: Add them from the field sheet.
    reading: Where the result needs them, bag.conditions requires them.

  bag.scrubber:
    title: Scrubber solution replaced
    section: 8.2.4
    level: required
    measure: bag.scrubberUse
    max: 5
    message: Spent solution lets through acid gases, which interfere with the colour reaction.
    remedy: Repeat the run with fresh solution.

  bag.scrubber-load:
    title: Gases that the scrubber can remove
    section: 8.2.4, 4.0
    level: advisory
    measure: bag.co2
    below: 15
    checks:
      sulfur: {measure: bag.sulfurOxides, below: 1000 ppm, optional: true}
      nitrogen: {measure: bag.nitrogenOxides, below: 1000 ppm, optional: true}
    message: The solution is only known to last for five samples of gas leaner than this.
    remedy: Replace the solution more often, and say how often.

  bag.co2:
    title: CO2 measured with each sample
    section: 8.3, 12.4
    level: required
    measure: bag.co2
    message: The scrubber takes out the CO2, so the result must be corrected for it.
    remedy: Repeat the run, measuring CO2 at the same time.

  bag.hold-time:
    title: Time to analysis
    section: 13.5
    level: advisory
    measure: bag.holdTime
    max: 168 h
    checks:
      order: {measure: bag.holdTime, min: 0 h, unmet: fail}
    message: A bag is analyzed after it is filled, and is known to keep for a week.
    remedy: Check the times. If the bag stood longer, show that it kept or repeat the run.

  bag.replicates:
    title: Bulbs of a sample agree
    section: 12.2
    level: required
    measure: bag.scatter
    max: 10 %
    unmet: warn
    checks:
      rejected: {measure: bag.rejectedBulbs, max: 1}
      triplicate: {measure: bag.bulbCount, min: 3, unmet: missing}
    message: One stray bulb is left out of the mean; with more, the bag has no result.
    remedy: If more than one bulb strays, fill three new bulbs from the bag.
    reading: The text says nothing of two stray bulbs. We take them to void the analysis.

  bag.wavelength:
    title: Wavelength for the concentration
    section: 11.3, 11.5, 13.3
    level: required
    measure: bag.wavelength
    min: 425 nm
    max: 425 nm
    when: [low-range-bag]
    checks:
      high-range: {measure: bag.wavelength, min: 600 nm, max: 600 nm, when: [high-range-bag]}
      recorded: {measure: bag.wavelength, unless: [low-range-bag, high-range-bag]}
      read: {measure: bag.curveConcentration, unless: [low-range-bag, high-range-bag]}
    message: Up to 400 ppm is read at 425 nm, and more at 600 nm.
    remedy: Analyze the bag again at the other wavelength, with a curve and blank for it.
    reading: The concentration is that read from the curve, before the corrections for moisture and CO2.

  bag.range:
    title: Within the range of the method
    section: 13.3, 13.4, 1.1
    level: advisory
    measure: bag.curveConcentration
    min: 3 ppm
    max: 1800 ppm
    message: Below its range the method cannot detect CO, and above it the method is untried.
    remedy: Report a low result as under the detection limit. Measure a high one by another method.

  bag.curve-range:
    title: Within the range of the standards
    section: 10.3.1, 7.2.7
    level: advisory
    measure: bag.beyondStandards
    max: 0 ppm
    message: Above the highest standard the curve is extrapolated.
    remedy: Add a standard above the sample.
    reading: The blank anchors the low end, so only the high end is checked.

  bag.vapour-pressure:
    title: Vapour pressure from Table 10A-2
    section: 12.3, 17.0
    level: advisory
    measure: bag.saturationTemperature
    min: 4 C
    max: 30 C
    message: Beyond Table 10A-2 the vapour pressure is taken from the saturation formula of Wagner and Pruss.
    remedy: Say so in the test report. The result stands.
    reading: The table is interpolated linearly.

  lab.equipment:
    title: Laboratory instruments
    section: 6.2
    level: if-recorded
    measure: lab.equipment.cellPath
    min: 1.0 cm
    max: 1.0 cm
    checks:
      slit: {measure: lab.equipment.slitWidth, max: 20 nm, optional: true, unmet: warn}
      gauge: {measure: lab.equipment.gaugeAccuracy, max: 1 mmHg, optional: true}
      barometer: {measure: lab.equipment.barometerAccuracy, max: 1 mmHg, optional: true}
      balance: {measure: lab.equipment.balanceResolution, max: 0.1 mg, optional: true}
    message: The instruments must be those that the method specifies.
    remedy: Repeat the analysis with instruments that comply.

  lab.reagent-age:
    title: Age of the colorimetric reagent
    section: 7.2.6, 13.5
    level: required
    measure: lab.reagentAge
    max: 48 h
    message: Reagent more than two days old gives too dark a blank.
    remedy: Repeat the analysis with fresh reagent.

  lab.reagent:
    title: Reagent in each bulb
    section: 11.1, 7.2.6
    level: if-recorded
    measure: lab.reagentVolume
    min: 9.95 mL
    below: 10.05 mL
    checks:
      clear: {measure: lab.reagentClear, is: [yes], optional: true, unmet: warn}
    message: Each bulb takes 10.0 mL of clear, colourless reagent.
    remedy: Repeat the analysis.
    reading: Equation 10A-1 fixes the volume, so it must round to 10.0 mL.

  lab.solution-age:
    title: Age of the stock solutions
    section: 13.5
    level: advisory
    measure: lab.solutionAge
    max: 31 d
    message: The solutions that the reagent is mixed from are known to keep for a month.
    remedy: Make new solutions.

  lab.standard-gas:
    title: Certification of the standard gases
    section: 7.2.7
    level: if-recorded
    measure: standard.accuracy
    max: 2 %
    checks:
      traceable: {measure: standard.nistTraceable, is: [yes]}
    message: Each standard must be certified and traceable to NIST.
    remedy: Repeat the analysis with certified gases.

  lab.standard-range:
    title: Concentrations of the standards
    section: 7.2.7, 10.3.1
    level: advisory
    measure: standard.concentration
    min: 50 ppm
    max: 1000 ppm
    checks:
      low-range: {measure: standard.concentration, max: 400 ppm, unless: [high-range-curve]}
      high-range: {measure: standard.concentration, min: 400 ppm, when: [high-range-curve]}
    message: The standards span 0 to 400 ppm at 425 nm, and 400 to 1000 ppm at 600 nm.
    remedy: Repeat the calibration with standards for the range.
    reading: The text describes the gases and rejects no analysis for them, so one outside the range is a warning.

  lab.bulb-calibration:
    title: Bulb volumes by weighing
    section: 10.1
    level: if-recorded
    measure: bulbs.volumeError
    max: 0.001 L
    message: Each bulb's volume must be that found by weighing it full of water.
    remedy: Correct the volume, or weigh the bulb again.
    reading: The volume is kept to three figures, so we allow one unit in the third.

  lab.rate-meter:
    title: Rate meter calibration
    section: 10.2
    level: if-recorded
    measure: lab.meterTrials
    min: 2
    checks:
      time: {measure: lab.meterTrialTime, min: 10 min}
      setting: {measure: lab.rateMeter.setting, min: 270 mL/min, max: 330 mL/min, optional: true}
      rate: {measure: lab.meteredRate, min: 270 mL/min, max: 330 mL/min, unmet: warn}
    message: The rate meter must be checked twice against a volume meter, at 300 mL/min.
    remedy: Calibrate the rate meter, and check the rates of the purge and the sample against it.
    reading: The text sets no tolerance. We take the purge's 10 %, and a metered rate beyond it is a warning.

  lab.blank:
    title: Reagent blank
    section: 11.4, 10.3.1
    level: required
    measure: curve.blankMean
    max: 0.1
    checks:
      triplicate: {measure: curve.blankCount, min: 3, unmet: missing}
    exempt: [unused-curve]
    message: Each wavelength needs its own blank, and an analysis with a dark one is rejected.
    remedy: Repeat the analysis with fresh reagent.
    reading: The blank's absorbance is the mean of its bulbs.

  lab.standards:
    title: Sets of standards
    section: 10.3.1, 7.2.7
    level: required
    measure: curve.standardsKept
    min: 2
    checks:
      agreement: {measure: curve.scatter, max: 10 %, unmet: warn}
      triplicate: {measure: curve.fewestBulbs, min: 3, unmet: missing}
    exempt: [unused-curve]
    message: A set with a stray bulb is left out, and two concentrations must remain at each wavelength used.
    remedy: If too few remain, prepare new sets and repeat the analysis.
    reading: A set is judged on its absorbances as read, before the blank is taken off.

  lab.linearity:
    title: A linear curve
    section: 10.3.2, 9.1
    level: advisory
    measure: curve.misfit
    max: 10 %
    checks:
      rises: {measure: curve.slope, above: 0, unmet: fail}
    exempt: [unused-curve]
    message: Absorbance should rise in a straight line with concentration.
    remedy: Check the standards and the spectrophotometer, and repeat the calibration.
    reading: >-
      The curve is the least-squares line of mean absorbance per litre on ppm, with the blank as one
      more point. The text gives no test of linearity; we allow a standard the 10 % that it allows a
      bulb. A curve that does not rise measures nothing, and fails.

  lab.manifold-leak:
    title: Manifold leak check
    section: 11.1
    level: required
    measure: lab.manifoldLeakCheck.rise
    below: 1 mmHg
    checks:
      pressure: {measure: lab.manifoldLeakCheck.pressure, max: 40 mmHg}
      time: {measure: lab.manifoldLeakCheck.duration, min: 2 min}
    attestation: lab.manifoldLeakCheck.passed
    message: Air that leaks into the manifold dilutes the samples.
    remedy: Find the leak and repeat the analysis.

  lab.bulb-vacuum:
    title: Bulbs evacuated
    section: 11.1, 11.2
    level: advisory
    measure: bulbs.residualPressure
    max: 40 mmHg
    message: Each bulb is evacuated before it is filled.
    remedy: Check the pressure against the manifold's, or evacuate and fill new bulbs.
    reading: Equation 10A-1 corrects for the residual pressure, so a higher one is a warning. The manifold's own check is binding.

  lab.conditions:
    title: Room temperature and pressure
    section: 11.2
    level: if-recorded
    measure: lab.barometricPressure
    checks:
      temperature: {measure: lab.roomTemperature}
    message: The room's conditions must be recorded when the bulbs are filled.
    remedy: Add them from the laboratory's sheet.
    reading: Where a result needs them, the rules on that result require them.

  lab.shake-time:
    title: Shaking time
    section: 11.2
    level: required
    measure: lab.shakeTime
    min: 119.5 min
    below: 120.5 min
    message: The colour goes on developing, so the bulbs are shaken for exactly two hours.
    remedy: Repeat the analysis.
    reading: Exactly is taken as to the nearest minute.

  lab.handling:
    title: Filling and reading the bulbs
    section: 11.2, 11.3, 11.4
    level: if-recorded
    measure: lab.handling.flushes
    min: 2
    checks:
      purged: {measure: lab.handling.purgedBetweenSamples, is: [yes]}
      at-once: {measure: lab.handling.readAtOnce, is: [yes]}
      rinsed: {measure: lab.handling.cellRinsed, is: [yes]}
      reference: {measure: lab.handling.waterReference, is: [yes]}
    message: Nothing may carry over between samples, and each is read against water straight after shaking.
    remedy: Repeat the analysis.

sections:
  - {section: "1.1", title: Analytes}
  - {section: "1.2", title: Applicability, note: "Whether the method suits a source is for the permit to say."}
  - {section: "1.3", title: Data quality objectives, note: States no requirement.}
  - {section: "2.0", title: Summary of method, note: States no requirement.}
  - {section: "3.0", title: Definitions, note: Reserved.}
  - {section: "4.0", title: Interferences}
  - {section: "5.0", title: Safety, note: Has no bearing on the result.}
  - {section: "6.1", title: Equipment for sample collection}
  - {section: "6.2", title: Equipment for sample analysis}
  - {section: "7.1", title: Reagents for sample collection, note: "A recipe, which a test's record does not show."}
  - {section: "7.2.1", title: "Water and stock solutions, to 7.2.5", note: "Recipes, which a test's record does not show."}
  - {section: "7.2.6", title: Colorimetric solution}
  - {section: "7.2.7", title: Standard gas mixtures}
  - {section: "8.1", title: Sample bag leak checks}
  - {section: "8.2.1", title: Preparing the train}
  - {section: "8.2.2", title: Train leak check}
  - {section: "8.2.3", title: Purge and sampling}
  - {section: "8.2.4", title: Scrubbing solution}
  - {section: "8.3", title: Carbon dioxide measurement}
  - {section: "9.1", title: Quality control measures}
  - {section: "9.2", title: Volume metering system checks, note: "Refers to Method 5. The volume meter only calibrates the rate meter, and enters no result."}
  - {section: "10.1", title: Gas bulb calibration}
  - {section: "10.2", title: Rate meter calibration}
  - {section: "10.3.1", title: Standards and blank}
  - {section: "10.3.2", title: Calibration curve}
  - {section: "11.1", title: Evacuating the bulbs}
  - {section: "11.2", title: Filling and shaking}
  - {section: "11.3", title: Wavelength}
  - {section: "11.4", title: Reading the absorbance}
  - {section: "11.5", title: Reading the curve}
  - {section: "12.1", title: Nomenclature, note: States no requirement.}
  - {section: "12.2", title: Average absorbance per litre, note: Equation 10A-1.}
  - {section: "12.3", title: CO in the bag, note: Equations 10A-2 and 10A-3.}
  - {section: "12.4", title: CO in the stack, note: Equation 10A-4 gives bag-concentration.}
  - {section: "13.1", title: Precision, note: States no requirement.}
  - {section: "13.2", title: Accuracy, note: States no requirement.}
  - {section: "13.3", title: Range}
  - {section: "13.4", title: Sensitivity}
  - {section: "13.5", title: Stability}
  - {section: "14.0", title: Pollution prevention, note: Reserved.}
  - {section: "15.0", title: Waste management, note: Reserved.}
  - {section: "16.0", title: References, note: States no requirement.}
  - {section: "17.0", title: Tables and figures}
