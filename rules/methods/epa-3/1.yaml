method: epa-3
name: EPA Method 3
title: Gas Analysis for the Determination of Dry Molecular Weight
edition: as codified about 2023
text: 40 CFR Part 60, Appendix A-2, from an unofficial copy of about 2023, with EPA's Field Procedures 3 to 3c for the equations and tables that the copy lacks. It is applied whatever the date, since its amendments could not be dated.
logic: [gas, traverse]

constants:
  # Eq. 3-1: molecular weights over 100
  weight/CO2: 0.440
  weight/O2: 0.320
  weight/N2: 0.280
  # Section 8.3.1
  small-stack: 0.61 m (24 in)

rounding:
  dry-molecular-weight: 0.1
  orsat-concentration: 0.1

rules:
  gas.procedure:
    title: Purpose and sampling procedure
    section: "2.1"
    level: required
    measure: gas.purpose
    checks:
      sampling: {measure: gas.sampling}
    message: The purpose and the sampling procedure decide which requirements hold.
    remedy: State the purpose and the sampling procedure.

  gas.applicability:
    title: No other gases affect the analysis
    section: "1.3"
    level: if-recorded
    scope: gas
    measure: source.process.otherGases
    is: [no]
    approvable: true
    message: The method takes the dry gas to be CO2, O2, CO and N2.
    remedy: Use a method that measures the other gases, or have a modification approved.

  gas.modification:
    title: Modifications need approval
    section: "1.3"
    level: required
    measure: gasProcedure.asWritten
    is: [yes]
    approvable: true
    message: A modification needs the Administrator's approval.
    remedy: Record the approval, or sample and analyze as the method is written.

  gas.substitute:
    title: Molecular weight in place of analyses
    section: "1.3"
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
    section: "6.3"
    level: if-recorded
    checks:
      molecular-weight: {measure: gas.analyzer, for: {gas.purpose: [molecular-weight]}}
      each-point: {measure: gas.analyzer, is: [orsat], when: [every-analysis-counts]}
    approvable: true
    message: A Fyrite serves only for the molecular weight of a bag or of grab samples from one point.
    remedy: Analyze with an Orsat, or record the approval of the Fyrite.

  gas.ammonia:
    title: Ammonia removed
    section: "4.1"
    level: if-recorded
    measure: gas.handling.ammoniaRemoved
    is: [yes]
    for: {source.process.ammonia: [yes]}
    message: Ammonia reacts with the solution that absorbs O2, and must be removed where it is present.
    remedy: State that the exhaust holds none, or remove it and analyze again.

  gas.probe:
    title: Probe material and filter
    section: "6.1.1, 6.2.1"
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
    section: "6.2.2, 6.2.4, 6.2.5, 6.2.8"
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
    section: "6.2.5"
    level: advisory
    exempt: [grab-sample]
    measure: gas.meanRate
    min: 500 mL/min
    max: 1000 mL/min
    message: The method suggests this range.
    remedy: Check that the rate meter reads well at the rate used.

  gas.bag-capacity:
    title: Suggested bag capacity
    section: "6.2.6"
    level: advisory
    exempt: [grab-sample]
    measure: gas.equipment.bagCapacity
    min: 55 L (1.9 ft3)
    max: 90 L (3.2 ft3)
    message: The method suggests this range.
    remedy: Check that the bag could take the whole run's sample at a constant rate.

  gas.probe-position:
    title: Position of a single point
    section: "8.1.1, 8.2.1"
    level: if-recorded
    measure: gas.clearance
    min: 1.0 m (3.3 ft)
    for: {gas.sampling: [grab, single-point]}
    checks:
      centroid: {measure: gas.atCentroid, is: [yes], for: {gas.sampling: [grab, single-point]}, insteadOf: own}
    approvable: true
    message: A single point must be at the centroid or well clear of the walls.
    remedy: Sample again at the centroid.

  gas.point-count:
    title: Number of traverse points
    section: "8.3.1"
    level: required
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
    section: "8.3.1"
    level: if-recorded
    measure: gas.handling.method1Points
    is: [yes]
    for: {gas.sampling: [multi-point, multi-point-grab]}
    approvable: true
    message: Traverse points must be located by Method 1.
    remedy: Lay the points out by Method 1 and sample again.

  gas.equal-time:
    title: Equal time at each point
    section: "8.3.2"
    level: required
    measure: gas.timeSpread
    max: 0 s
    for: {gas.sampling: [multi-point]}
    message: Each point must be sampled for the same time.
    remedy: Repeat the run with equal times.

  gas.constant-rate:
    title: Constant sampling rate
    section: "8.2.3"
    level: required
    exempt: [grab-sample]
    variants:
      single-point-bag: {level: if-recorded}
    measure: gas.rateDeviation
    max: 10 %
    approvable: true
    message: The bag must fill at a constant rate.
    remedy: Repeat the run, and adjust the valve as the bag fills.
    reading: A single-point bag is held to the limit if its rates were written down.

  gas.purge:
    title: Purged line and empty bag
    section: "8.1.3, 8.2.2"
    level: if-recorded
    checks:
      exchanges: {measure: gas.handling.purgeExchanges, min: 5, when: [grab-sample]}
      grab-line: {measure: gas.handling.purged, is: [yes], when: [grab-sample], optional: true}
      line: {measure: gas.handling.purged, is: [yes], unless: [grab-sample]}
      bag: {measure: gas.handling.bagEvacuated, is: [yes], unless: [grab-sample]}
    message: Air left in the line or the bag dilutes the sample.
    remedy: Purge the line, empty the bag and sample again.

  gas.simultaneous:
    title: Sampled during the whole run
    section: "8.2.3"
    level: advisory
    exempt: [grab-sample]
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
    section: "8.2.4"
    level: advisory
    measure: bagSeries.sampled
    is: [yes]
    message: Each emission rate determination needs an integrated sample of its own.
    remedy: Add the run's gas analysis. Another run's cannot stand in for it.
    reading: Only a warning, since a run may not be an emission rate determination. No result of the run is taken from another's sample.

  gas.volume:
    title: Sample volume
    section: "8.2.3"
    level: advisory
    exempt: [grab-sample]
    measure: gas.volume
    min: 28 L (1.0 ft3)
    message: The method recommends this volume, and allows less.
    remedy: Collect more gas in later runs.

  gas.volume-record:
    title: The volume fits the rates and times
    section: "8.2.3"
    level: advisory
    exempt: [grab-sample]
    measure: gas.volumeGap
    max: 25 %
    message: The volume, the rates and the times cannot all be right.
    remedy: Check them and their units against the field sheet.
    reading: The limit is Fluecheck's own. It is wide because a rotameter need not be calibrated.

  gas.hold-time:
    title: Time to analysis
    section: "8.2.4"
    level: required
    exempt: [grab-sample]
    checks:
      molecular-weight: {measure: gas.holdTime, max: 8 h, for: {gas.purpose: [molecular-weight], gas.sampling: [single-point, multi-point]}}
    message: A bag must be analyzed before its gas can change.
    remedy: Repeat the run and analyze the bag sooner.
    reading: The time runs from the end of sampling to the last analysis.

  gas.immediate:
    title: Grab samples analyzed at once
    section: "8.1.3"
    level: if-recorded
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
    section: "8.2.2, 6.2.6"
    level: advisory
    exempt: [grab-sample]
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
    section: "8.2.2, FP 3c"
    level: advisory
    exempt: [grab-sample]
    attestation: gasTrain.passed
    checks:
      drop: {measure: gasTrain.drop, max: 0 mmHg, unless: [leak-rate-measured]}
      vacuum: {measure: gasTrain.vacuum, min: 250 mmHg (10 inHg)}
      time: {measure: gasTrain.duration, min: 0.5 min, unless: [leak-rate-measured]}
      share: {measure: gasTrain.leakShare, max: 2 %, when: [leak-rate-measured]}
      rate: {measure: gasTrain.rate, max: 0 mL/min, optional: true, unless: [leak-rate-measured]}
    approvable: true
    message: The train must hold a stable vacuum with the pump off, or, where the check names a procedure that measures the leak, lose only a small share of the sampling rate.
    remedy: Mend the leak, repeat the check and repeat the run.
    reading: A stable vacuum is one with no loss that can be read. The method describes Procedure A of Field Procedure 3c; its Procedures B and C, which measure the leak, are accepted where the document names them.

  gas.pump-leak:
    title: Pump leak check
    section: FP 3c
    level: advisory
    exempt: [grab-sample]
    attestation: gas.pumpLeakCheck.passed
    checks:
      drop: {measure: gas.pumpLeakCheck.drop, max: 0 mmHg}
      vacuum: {measure: gas.pumpLeakCheck.vacuum, min: 10 inHg}
      time: {measure: gas.pumpLeakCheck.duration, min: 30 s}
      turn: {measure: gas.pumpLeakCheck.inTurn, is: [yes], optional: true}
    message: Procedure D suggests that the pump hold a stable vacuum by itself.
    remedy: Mend the pump, and check the sample for air.

  gas.joint-leak:
    title: Leak check after the pump
    section: FP 3c
    level: advisory
    exempt: [grab-sample]
    attestation: gas.jointLeakCheck.passed
    measure: gas.jointLeakCheck.bubbles
    is: [no]
    message: Under Procedure E, no wetted joint after the pump should bubble at a slight pressure.
    remedy: Tighten the joint, and check that the bag filled at a constant rate.

  gas.orsat-leak:
    title: Orsat leak check
    section: "11.5, 8.1.2"
    level: advisory
    exempt: [fyrite]
    attestation: orsat.passed
    checks:
      meniscus: {measure: orsat.meniscusChange, max: 0.2 mL}
      time: {measure: orsat.duration, min: 4 min}
      pipettes: {measure: orsat.pipettesHeld, is: [yes]}
    message: For a correction factor or excess air, the Orsat must pass before and after the analysis.
    remedy: Regrease the stopcocks, replace leaking connections, repeat the check and analyze again.

  gas.composition:
    title: A believable composition
    section: "12"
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
    section: "11.2, 11.3"
    level: required
    checks:
      molecular-weight: {measure: replicates.deviation, max: 0.3 lb/lb-mol, when: [not-for-correction], unless: [every-analysis-counts]}
      grab: {measure: replicates.count, when: [every-analysis-counts]}
    message: No result is taken from analyses until three agree.
    remedy: Repeat the analysis until three agree, while the sample is within its holding time.
    reading: Of the triples that agree, the one complete earliest counts, then the tightest, then the earliest.

  gas.audit:
    title: Analyzer audit
    section: "10.1"
    level: advisory
    measure: auditGas.error
    max: 0.5 %
    message: Three analyses in a row of a known mixture should agree with its stated value.
    remedy: Renew the reagents, review the operator's technique and repeat the audit.
    reading: The limit is in percent by volume. The audit ends when three agree, so the last three are judged.

  gas.audit-interval:
    title: Time since the audit
    section: "11.4"
    level: advisory
    measure: gasAudit.seriesSince
    max: 3
    message: The reagents and the operator's technique should be checked this often.
    remedy: Audit the analyzer.

  gas.audit-mixtures:
    title: Audit mixtures
    section: "7.2"
    level: advisory
    checks:
      low-o2: {measure: gasAudit.lowOxygen.o2, min: 2, max: 4}
      high-co2: {measure: gasAudit.lowOxygen.co2, min: 14, max: 18}
      low-co2: {measure: gasAudit.highOxygen.co2, min: 2, max: 4}
      first-traceable: {measure: gasAudit.lowOxygen.traceable, is: [yes]}
      second-traceable: {measure: gasAudit.highOxygen.traceable, is: [yes]}
    message: The audit takes two traceable mixtures, one low in O2 and one low in CO2.
    remedy: Repeat the audit with such mixtures.
    reading: Advisory, as the audit itself is. The second mixture's O2, about 15 %, has no bounds to judge.

sections:
  - {section: "1.1", title: Analytes, note: No requirement.}
  - {section: "1.2", title: Applicability, note: No requirement.}
  - {section: "1.3", title: Modifications}
  - {section: "2.1", title: Summary}
  - {section: "4.1", title: Interferences}
  - {section: "5", title: Safety, note: Not in a test's data.}
  - {section: "6.1", title: Grab sampling equipment}
  - {section: "6.2", title: Integrated sampling equipment, note: The valve shows in a constant rate. The manometer's size is only approximate.}
  - {section: "6.3", title: Analyzer}
  - {section: "7.1", title: Reagents, note: As the manufacturer specifies; the audit shows their strength.}
  - {section: "7.2", title: Standards}
  - {section: "8.1", title: Grab sampling}
  - {section: "8.2", title: Single-point integrated sampling}
  - {section: "8.3", title: Multi-point integrated sampling}
  - {section: "10.1", title: Analyzer audit}
  - {section: "10.2", title: Rotameter, note: Needs no calibration.}
  - {section: "11.1", title: Maintenance, note: As the manufacturer specifies.}
  - {section: "11.2", title: Grab sample analysis}
  - {section: "11.3", title: Integrated sample analysis}
  - {section: "11.4", title: Standardization}
  - {section: "11.5", title: Orsat leak check}
  - {section: "12", title: Calculations, note: "Eq. 3-1 gives dry-molecular-weight, without argon."}
  - {section: FP 3c, title: Field procedures A to E for leak checks of the train}
