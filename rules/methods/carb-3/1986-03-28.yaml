method: carb-3
name: CARB Method 3
title: Gas Analysis for Carbon Dioxide, Oxygen, Excess Air, and Dry Molecular Weight
edition: proposed amendment to the 1986-03-28 text
from: 1986-03-28
text: An undated proposed amendment to California Air Resources Board Method 3, adopted June 29, 1983 and amended March 28, 1986.
notice: The text followed is a proposed amendment, not the adopted method. The amendment adopted on July 1, 1999 was not available and may differ.
logic: [gas, traverse]

constants:
  # Eq. 3-1
  oxygen-to-nitrogen: 0.264
  oxygen-for-co: 0.5
  # Eq. 3-2: molecular weights over 100
  weight/CO2: 0.440
  weight/O2: 0.320
  weight/N2: 0.280
  # Eq. 3-3 and 3-4
  oxygen-in-air: 20.9
  # Sections 2.3.2 and 4.2.6
  low-co2: 4.0 %
  high-o2: 15.0 %
  # Section 3.3.1
  small-stack: 0.61 m (24 in)

rounding:
  dry-molecular-weight: 0.1
  orsat-concentration: 0.1
  fuel-factor: 0.001 # as the table of ranges is printed

rules:
  gas.procedure:
    title: Purpose and sampling procedure
    section: "1.1"
    level: required
    measure: gas.purpose
    checks:
      sampling: {measure: gas.sampling}
    message: The purpose and the sampling procedure decide which requirements hold.
    remedy: State the purpose and the sampling procedure.

  gas.applicability:
    title: No other gases affect the analysis
    section: 1.2.1
    level: if-recorded
    scope: gas
    measure: source.process.otherGases
    is: [no]
    approvable: true
    message: The method takes the dry gas to be CO2, O2, CO and N2.
    remedy: Use a method that measures the other gases, or have a modification approved.

  gas.modification:
    title: Modifications need approval
    section: 1.2.2, 2
    level: required
    measure: gasProcedure.asWritten
    is: [yes]
    approvable: true
    message: A modification needs the Executive Officer's approval.
    remedy: Record the approval, or sample and analyze as the method is written.

  gas.substitute:
    title: Molecular weight in place of analyses
    section: 1.2.2
    level: required
    measure: substitute.molecularWeight
    checks:
      assigned: {measure: substitute.molecularWeight, min: 30.0 lb/lb-mol, max: 30.0 lb/lb-mol, for: {substitute.basis: [assigned]}}
      fuel:
        measure: source.fuel
        is: [natural-gas, anthracite, bituminous, lignite, distillate-oil, residual-oil]
        for: {substitute.basis: [assigned]}
    approvable: true
    message: One value may be assigned, and only where natural gas, coal or oil is burned.
    remedy: Measure the molecular weight.
    reading: A stoichiometric molecular weight is taken as the tester states it.

  gas.analyzer-type:
    title: Orsat or Fyrite
    section: 4, 2.3.2
    level: required
    variants:
      not-for-correction: {level: if-recorded, section: 2.3.1}
    checks:
      molecular-weight: {measure: gas.analyzer, for: {gas.purpose: [molecular-weight]}}
      correction: {measure: gas.analyzer, is: [orsat], for: {gas.purpose: [correction-factor, excess-air]}}
      each-point: {measure: gas.analyzer, is: [orsat], when: [every-analysis-counts, not-for-correction]}
    approvable: true
    message: A Fyrite serves only for the molecular weight of a bag or of grab samples from one point.
    remedy: Analyze with an Orsat, or record the approval of the Fyrite.

  gas.probe:
    title: Probe material and filter
    section: 2.1.1, 2.2.1
    level: if-recorded
    measure: gas.equipment.probeMaterial
    is: [stainless-steel, glass, quartz, aluminum, copper, teflon, other-inert]
    checks:
      filter: {measure: gas.equipment.filter, is: [yes]}
    approvable: true
    message: The probe must be inert to the gases and have a particulate filter.
    remedy: Sample again through a suitable probe.

  gas.train:
    title: Integrated sampling train
    section: 2.2.2, 2.2.4, 2.2.5, 2.2.8
    level: if-recorded
    exempt: [grab-sample]
    checks:
      condenser: {measure: gas.equipment.condenserVolume, max: 250 mL}
      surge-tank: {measure: gas.equipment.surgeTank, is: [yes]}
      rate-meter: {measure: gas.equipment.rateMeterError, max: 2 %}
      vacuum-gauge: {measure: gas.equipment.vacuumGaugeRange, min: 760 mmHg (30 inHg)}
    approvable: true
    message: The train must be built as the method describes.
    remedy: Sample again with such a train, or record the approval of this one.

  gas.rate:
    title: Suggested sampling rate
    section: 2.2.5
    level: advisory
    exempt: [grab-sample]
    measure: gas.meanRate
    min: 500 mL/min
    max: 1000 mL/min
    message: The method suggests this range.
    remedy: Check that the rate meter reads well at the rate used.

  gas.bag-capacity:
    title: Suggested bag capacity
    section: 2.2.6
    level: advisory
    exempt: [grab-sample]
    measure: gas.equipment.bagCapacity
    min: 55 L
    max: 90 L
    message: The method suggests this range.
    remedy: Check that the bag could take the whole run's sample at a constant rate.

  gas.burette:
    title: Burette divisions
    section: 2.3.2
    level: if-recorded
    exempt: [not-for-correction, fyrite, ordinary-gas]
    measure: gas.equipment.buretteDivision
    max: 0.1 %
    message: Gas low in CO2 or high in O2 needs a finely divided burette.
    remedy: Analyze with a finer burette.
    reading: The mean of all the analyses shows whether the gas is low in CO2 or high in O2.

  gas.probe-position:
    title: Position of a single point
    section: 4.1.1, 4.2.1
    level: if-recorded
    variants:
      not-for-correction: {section: "3.1.1, 3.2.1"}
    measure: gas.clearance
    min: 1.00 m (3.3 ft)
    for: {gas.sampling: [grab, single-point]}
    checks:
      centroid: {measure: gas.atCentroid, is: [yes], for: {gas.sampling: [grab, single-point]}, insteadOf: own}
    approvable: true
    message: A single point must be at the centroid or well clear of the walls.
    remedy: Sample again at the centroid.

  gas.point-count:
    title: Number of traverse points
    section: 4.3.1, 3.3.1
    level: required
    variants:
      not-for-correction: {section: 3.3.1}
    measure: gas.pointCount
    min: 12
    unless: [small-circular-stack, small-rectangular-stack, stack-size-unknown]
    for: {gas.sampling: [multi-point, multi-point-grab]}
    checks:
      small-circular: {measure: gas.pointCount, min: 8, when: [small-circular-stack], for: {gas.sampling: [multi-point, multi-point-grab]}}
      small-rectangular: {measure: gas.pointCount, min: 9, when: [small-rectangular-stack], for: {gas.sampling: [multi-point, multi-point-grab]}}
      unknown-stack: {measure: gas.pointCount, min: 12, unmet: missing, when: [stack-size-unknown], for: {gas.sampling: [multi-point, multi-point-grab]}}
      any-stack: {measure: gas.pointCount, min: 8, when: [stack-size-unknown], for: {gas.sampling: [multi-point, multi-point-grab]}}
    approvable: true
    message: Fewer points will do only in a stack that is shown to be small.
    remedy: Traverse more points, give each its own name, or state the stack's shape and size.

  gas.point-location:
    title: Points located by Method 1
    section: 4.3.1, 3.3.1
    level: if-recorded
    variants:
      not-for-correction: {section: 3.3.1}
    measure: gas.handling.method1Points
    is: [yes]
    for: {gas.sampling: [multi-point, multi-point-grab]}
    approvable: true
    message: Traverse points must be located by Method 1.
    remedy: Lay the points out by Method 1 and sample again.

  gas.equal-time:
    title: Equal time at each point
    section: 4.3.2
    level: required
    variants:
      not-for-correction: {section: 3.3.2}
    measure: gas.timeSpread
    max: 0 s
    for: {gas.sampling: [multi-point]}
    message: Each point must be sampled for the same time.
    remedy: Repeat the run with equal times.

  gas.constant-rate:
    title: Constant sampling rate
    section: 4.2.3, Figure 3-3
    level: required
    exempt: [grab-sample]
    variants:
      single-point-bag: {level: if-recorded, section: "3.2.3, 4.2.3"}
      not-for-correction: {section: "3.2.3, Figure 3-3"}
    measure: gas.rateDeviation
    max: 10 %
    approvable: true
    message: The bag must fill at a constant rate.
    remedy: Repeat the run, and adjust the valve as the bag fills.
    reading: A single-point bag is held to the limit of Figure 3-3 if its rates were written down.

  gas.purge:
    title: Purged line and empty bag
    section: 4.1.3, 4.2.2
    level: if-recorded
    variants:
      not-for-correction: {section: "3.1.3, 3.2.2"}
    checks:
      exchanges: {measure: gas.handling.purgeExchanges, min: 5, when: [grab-sample]}
      grab-line: {measure: gas.handling.purged, is: [yes], when: [grab-sample], optional: true}
      line: {measure: gas.handling.purged, is: [yes], unless: [grab-sample]}
      bag: {measure: gas.handling.bagEvacuated, is: [yes], unless: [grab-sample]}
    message: Air left in the line or the bag dilutes the sample.
    remedy: Purge the line, empty the bag and sample again.

  gas.simultaneous:
    title: Sampled during the whole run
    section: 4.2.3
    level: if-recorded
    exempt: [grab-sample]
    variants:
      not-for-correction: {level: advisory, section: 3.2.3}
    checks:
      start: {measure: gas.startGap, below: 1.0 min}
      end: {measure: gas.endGap, below: 1.0 min}
      length: {measure: gas.lengthGap, below: 1.0 min, unmet: warn, optional: true}
    approvable: true
    message: The bag is filled at the same time as the pollutant is sampled, and for as long.
    remedy: Check the times, or sample again over the whole run.
    reading: Times agree if they do to the minute. Point times that do not add up to the run only warn, since a change of ports stops the clock.

  gas.each-run:
    title: A sample in each run
    section: 3.2.4, 4.2.4
    level: advisory
    measure: bagSeries.sampled
    is: [yes]
    message: Each emission rate determination needs an integrated sample of its own.
    remedy: Add the run's gas analysis. Another run's cannot stand in for it.
    reading: Only a warning, since a run may not be an emission rate determination. No result of the run is taken from another's sample.

  gas.volume:
    title: Sample volume
    section: 4.2.3
    level: advisory
    exempt: [grab-sample]
    variants:
      not-for-correction: {section: 3.2.3}
    measure: gas.volume
    min: 30 L (1.00 ft3)
    message: The method recommends this volume, and allows less.
    remedy: Collect more gas in later runs.
    reading: The proposed amendment strikes the approval that a smaller volume needed.

  gas.volume-record:
    title: The volume fits the rates and times
    section: "3.2.3, 4.2.3"
    level: advisory
    exempt: [grab-sample]
    measure: gas.volumeGap
    max: 25 %
    message: The volume, the rates and the times cannot all be right.
    remedy: Check them and their units against the field sheet.
    reading: The limit is Fluecheck's own. It is wide because a rotameter need not be calibrated.

  gas.hold-time:
    title: Time to analysis
    section: 4.2.4
    level: required
    exempt: [grab-sample]
    variants:
      not-for-correction: {section: 3.2.4}
    checks:
      molecular-weight: {measure: gas.holdTime, max: 8 h, for: {gas.purpose: [molecular-weight], gas.sampling: [single-point, multi-point]}}
      correction: {measure: gas.holdTime, max: 4 h, for: {gas.purpose: [correction-factor, excess-air], gas.sampling: [single-point, multi-point]}}
    message: A bag must be analyzed before its gas can change.
    remedy: Repeat the run and analyze the bag sooner.
    reading: The time runs from the end of sampling to the last analysis.

  gas.immediate:
    title: Grab samples analyzed at once
    section: 4.1.3
    level: if-recorded
    variants:
      not-for-correction: {section: 3.1.3}
    measure: gas.handling.analyzedAtOnce
    is: [yes]
    for: {gas.sampling: [grab, multi-point-grab]}
    checks:
      clock: {measure: gas.outsideSampling, max: 30 min, unmet: warn, optional: true, for: {gas.sampling: [grab, multi-point-grab]}}
    message: A grab sample must be analyzed immediately.
    remedy: Check the times. If they are right, draw a new sample and analyze it at once.
    reading: The text gives no time. The half hour beyond which an analysis is queried is Fluecheck's own.

  gas.bag-leak:
    title: Bag leak check
    section: 4.2.2, 2.2.6
    level: required
    exempt: [grab-sample]
    variants:
      not-for-correction: {level: advisory, section: "3.2.2, 2.2.6"}
      after-sampling: {level: if-recorded}
    attestation: gasBag.passed
    checks:
      displacement: {measure: gasBag.displacement, max: 0 mmH2O, unless: [overnight-check]}
      pressure: {measure: gasBag.pressure, min: 5 cmH2O (2 inH2O), max: 10 cmH2O (4 inH2O)}
      time: {measure: gasBag.duration, min: 10 min, unless: [overnight-check]}
      deflated: {measure: gasBag.deflated, is: [no], optional: true, unless: [overnight-check]}
      manometer: {measure: gasBag.displacement, max: 0 mmH2O, optional: true, when: [overnight-check]}
      overnight: {measure: gasBag.deflated, is: [no], when: [overnight-check]}
    message: The bag must hold its pressure on a manometer, or stay full overnight.
    remedy: Repeat the run with a bag that passes the check.

  gas.train-leak:
    title: Train leak check
    section: 4.2.2
    level: required
    exempt: [grab-sample]
    variants:
      not-for-correction: {level: advisory, section: 3.2.2}
      after-sampling: {level: if-recorded}
    attestation: gasTrain.passed
    checks:
      drop: {measure: gasTrain.drop, max: 0 mmHg}
      vacuum: {measure: gasTrain.vacuum, min: 250 mmHg (10 inHg)}
      time: {measure: gasTrain.duration, min: 0.5 min}
      procedure: {measure: gasTrain.procedure, is: [vacuum-hold], optional: true}
      rate: {measure: gasTrain.rate, max: 0 mL/min, optional: true}
    approvable: true
    message: The train must hold a stable vacuum with the pump off.
    remedy: Mend the leak, repeat the check and repeat the run.
    reading: A stable vacuum is one with no loss that can be read.

  gas.orsat-leak:
    title: Orsat leak check
    section: 4.1.2, 4.1.5, 4.2.4, 4.2.7, 5
    level: required
    exempt: [fyrite]
    variants:
      not-for-correction: {level: advisory, section: "3.1.2, 3.2.4, 5"}
    attestation: orsat.passed
    checks:
      meniscus: {measure: orsat.meniscusChange, max: 0.2 mL}
      time: {measure: orsat.duration, min: 4 min}
      pipettes: {measure: orsat.pipettesHeld, is: [yes]}
    message: For a correction factor or excess air, the Orsat must pass before and after the analysis.
    remedy: Regrease the stopcocks, replace leaking connections, repeat the check and analyze again.
    reading: Section 4.1.2 cites Section 3.5 for this check, which is Section 5.

  gas.absorption:
    title: Complete absorption
    section: 4.1.4, 4.2.5
    level: if-recorded
    exempt: [not-for-correction, fyrite]
    measure: gas.handling.constantReadings
    is: [yes]
    checks:
      passes: {measure: gas.handling.passes, min: 3, unmet: warn, optional: true}
      readings: {measure: gas.handling.mostReadings, max: 3, optional: true}
      replaced: {measure: gas.handling.solutionReplaced, is: [yes], insteadOf: readings}
    message: Each gas is passed through its solution until two readings are the same; a solution that takes longer is spent.
    remedy: Replace the absorbing solution and analyze again.

  gas.composition:
    title: A believable composition
    section: "6.3"
    level: advisory
    exempt: [oxygen-enriched]
    checks:
      oxygen: {measure: gas.highestOxygen, max: 21.4 %, optional: true}
      something: {measure: gas.leastFound, above: 0 %, optional: true}
    message: An exhaust holds no more O2 than air does, and a row of zeros is more often a blank than an analysis.
    remedy: Check the analyses against the field sheet. A burette's running total goes under o2Reading.
    reading: This is Fluecheck's own check on the record. It allows half a percent over the O2 of air.

  gas.replicates:
    title: Three analyses agree
    section: 4.2.6
    level: required
    variants:
      not-for-correction: {section: "3.1.4, 3.2.5"}
      every-analysis-counts: {section: 4.1.5}
    checks:
      molecular-weight: {measure: replicates.deviation, max: 0.3 lb/lb-mol, when: [not-for-correction], unless: [every-analysis-counts]}
      gas: {measure: replicates.spread, max: 0.3 %, unless: [not-for-correction, every-analysis-counts, lean-gas]}
      lean-gas: {measure: replicates.spread, max: 0.2 %, when: [lean-gas]}
      grab: {measure: replicates.count, when: [every-analysis-counts]}
    message: No result is taken from analyses until three agree.
    remedy: Repeat the analysis until three agree, while the sample is within its holding time.
    reading: >-
      Of the triples that agree, the one complete earliest counts, then the tightest, then the
      earliest. A triple's mean picks its limit, which bounds the highest less the lowest. A grab
      sample for a correction factor or excess air needs one analysis; several are averaged.

  gas.grab-spread:
    title: Grab analyses that are averaged
    section: 4.1.5
    level: advisory
    measure: averagedGrabs.spread
    max: 0.3 %
    message: The result is the mean of grab analyses that differ by more than a bag's replicates may.
    remedy: Check that each analysis is sound, and that the process was steady.
    reading: This is Fluecheck's own check, since the text expects one analysis.

  gas.both-gases:
    title: Both CO2 and O2 measured
    section: 4.4.1, 4.1.5, 4.2.7
    level: advisory
    exempt: [not-for-correction]
    measure: gas.bothGases
    is: [yes]
    message: With both gases, the fuel factor can check the analysis.
    remedy: Measure both gases.

  gas.fuel-factor:
    title: Fuel factor Fo
    section: 4.4.1.2, 4.4.1.1
    level: advisory
    exempt: [gas-removed, oxygen-enriched, co2-added, no-fuel-factor, co2-scrubbed]
    variants:
      from-analyzers: {section: "4.4.1.2, 1.1"}
    checks:
      anthracite-and-lignite: {measure: fuelFactor.value, min: 1.016, max: 1.130, for: {fuelFactor.fuel: [anthracite, lignite]}}
      bituminous: {measure: fuelFactor.value, min: 1.083, max: 1.230, for: {fuelFactor.fuel: [bituminous]}}
      distillate-oil: {measure: fuelFactor.value, min: 1.260, max: 1.413, for: {fuelFactor.fuel: [distillate-oil]}}
      residual-oil: {measure: fuelFactor.value, min: 1.210, max: 1.370, for: {fuelFactor.fuel: [residual-oil]}}
      natural-gas: {measure: fuelFactor.value, min: 1.600, max: 1.838, for: {fuelFactor.fuel: [natural-gas]}}
      propane: {measure: fuelFactor.value, min: 1.434, max: 1.586, for: {fuelFactor.fuel: [propane]}}
      butane: {measure: fuelFactor.value, min: 1.405, max: 1.553, for: {fuelFactor.fuel: [butane]}}
      wood: {measure: fuelFactor.value, min: 1.000, max: 1.120, for: {fuelFactor.fuel: [wood]}}
      wood-bark: {measure: fuelFactor.value, min: 1.003, max: 1.130, for: {fuelFactor.fuel: [wood-bark]}}
      mixed: {measure: fuelFactor.deviation, max: 12 %, for: {fuelFactor.fuel: [mixed]}}
    message: O2 and CO2 that do not fit the fuel should be investigated before the results are accepted.
    remedy: Check the solutions or analyzers on air or a known gas, and confirm the fuel. Weigh a retest against how near the emissions are to their limit.
    reading: >-
      Fo is taken from the unrounded means, adjusted for CO. The redline runs old and new digits
      together in two bounds, which are read as 1.016 and 1.210. The O2 and CO2 of Method 100
      analyzers are checked in the same way.

  gas.excess-air-equation:
    title: The excess air equation holds
    section: "6.2"
    level: if-recorded
    checks:
      oxygen: {measure: source.process.oxygenEnriched, is: [no], for: {gas.purpose: [excess-air]}}
      nitrogen: {measure: source.process.nitrogenRichFuel, is: [no], for: {gas.purpose: [excess-air]}}
    approvable: true
    message: Equation 3-1 takes all the O2 and N2 to come from air.
    remedy: Have another way of finding the excess air approved.

sections:
  - {section: "1.1", title: Principle, note: "A run with no gas analysis takes its molecular weight from the O2 and CO2 of Method 100 analyzers."}
  - {section: 1.2.1, title: Applicability}
  - {section: 1.2.2, title: Modifications}
  - {section: 1.2.3, title: Trade names, note: No requirement.}
  - {section: "2", title: Apparatus}
  - {section: "2.1", title: Grab sampling, note: Any squeeze bulb or its equivalent will do.}
  - {section: 2.2.1, title: Probe}
  - {section: 2.2.2, title: Condenser}
  - {section: 2.2.3, title: Valve, note: Shown by a constant rate.}
  - {section: 2.2.4, title: Pump}
  - {section: 2.2.5, title: Rate meter}
  - {section: 2.2.6, title: Flexible bag}
  - {section: 2.2.7, title: Pressure gauge, note: Its size is only approximate. The bag check's pressure is judged.}
  - {section: 2.2.8, title: Vacuum gauge}
  - {section: 2.3.1, title: Analyzer for molecular weight}
  - {section: 2.3.2, title: Analyzer for a correction factor or excess air}
  - {section: "3.1", title: "Molecular weight: grab sampling"}
  - {section: "3.2", title: "Molecular weight: single-point integrated sampling"}
  - {section: "3.3", title: "Molecular weight: multi-point integrated sampling"}
  - {section: "4", title: Correction factor or excess air, note: "Whether a standard calls for these procedures is not in a test's data."}
  - {section: "4.1", title: Grab sampling}
  - {section: "4.2", title: Single-point integrated sampling, note: Gives orsat-concentration.}
  - {section: "4.3", title: Multi-point integrated sampling}
  - {section: "4.4", title: Quality control, note: Eq. 3-3 gives fuel-factor; Eq. 3-4 gives that of mixed fuels.}
  - {section: "5", title: Orsat leak check}
  - {section: "6.1", title: Nomenclature, note: Gives the constants.}
  - {section: "6.2", title: Excess air, note: Eq. 3-1 gives excess-air.}
  - {section: "6.3", title: Dry molecular weight, note: "Eq. 3-2 gives dry-molecular-weight, without argon."}
  - {section: "7", title: Bibliography, note: No requirement.}
  - {section: Figure 3-3, title: Sampling rate data}
