method: epa-3b
name: EPA Method 3B
title: Gas Analysis for the Determination of Emission Rate Correction Factor or Excess Air
edition: as codified about 2023
text: 40 CFR Part 60, Appendix A-2, from an unofficial copy of about 2023, with EPA's Field Procedures 3 to 3c, 3A and 3B for the equations and tables that the copy lacks. It is applied whatever the date, since its amendments could not be dated.
extends: epa-3/1

constants:
  # Eq. 3B-1
  oxygen-to-nitrogen: 0.264
  oxygen-for-co: 0.5
  # Eq. 3B-2 and 3B-5
  oxygen-in-air: 20.9
  # Sections 6.2 and 11.3.2
  low-co2: 4.0 %
  high-o2: 15.0 %

rounding:
  orsat-concentration/CO2: 0.2
  fuel-factor: 0.001 # as the table of ranges is printed

rules:
  gas.substitute: null

  # As in Method 3, under this method's own sections.
  gas.procedure: {section: "2.1"}
  gas.applicability: {section: "1.2"}
  gas.modification: {section: "1.3"}
  gas.ammonia: {section: "4.1"}
  gas.probe: {section: "6.1"}
  gas.train: {section: "6.1"}
  gas.rate: {section: "6.1"}
  gas.bag-capacity: {section: "6.1"}
  gas.probe-position: {section: "8.1.1, 8.2.1"}
  gas.point-count: {section: "8.3.1"}
  gas.point-location: {section: "8.3.1"}
  gas.equal-time: {section: "8.3.2"}
  gas.constant-rate: {section: "8.2.3"}
  gas.purge: {section: "8.1.3, 8.2.2"}
  gas.volume-record: {section: "8.2.3"}
  gas.composition: {section: "12.1"}
  gas.each-run: {section: "8.2.4"}
  gas.immediate: {section: "8.1.3"}
  gas.pump-leak: {section: "FP 3c"}
  gas.joint-leak: {section: "FP 3c"}
  gas.audit: {section: "10.1"}
  gas.audit-interval: {section: "11.4"}
  gas.audit-mixtures: {section: "7.2"}

  gas.simultaneous:
    section: 8.2.3
    level: if-recorded

  gas.analyzer-type:
    section: "6.2"
    level: required
    checks:
      molecular-weight: null
      each-point: null
      correction: {measure: gas.analyzer, is: [orsat]}
    message: A correction factor or excess air needs an Orsat.

  gas.burette:
    title: Burette divisions
    section: "6.2"
    level: if-recorded
    exempt: [fyrite, ordinary-gas]
    measure: gas.equipment.buretteDivision
    max: 0.1 %
    message: Gas low in CO2 or high in O2 needs a finely divided burette.
    remedy: Analyze with a finer burette.
    reading: The mean of all the analyses shows whether the gas is low in CO2 or high in O2.

  gas.volume:
    section: 8.2.3
    level: required
    approvable: true
    message: A smaller sample needs the Administrator's approval.
    remedy: Repeat the run and collect more gas, or record the approval.

  gas.hold-time:
    section: 8.2.4, 11.3
    checks:
      molecular-weight: null
      correction: {measure: gas.holdTime, max: 4 h, for: {gas.sampling: [single-point, multi-point]}}

  gas.bag-leak:
    section: 8.2.2
    level: required
    variants:
      after-sampling: {level: if-recorded}

  gas.train-leak:
    section: 8.2.2, FP 3c
    level: required
    variants:
      after-sampling: {level: if-recorded}

  gas.orsat-leak:
    section: 8.1.2, 8.1.4, 11.3, 11.3.3
    level: required

  gas.absorption:
    title: Complete absorption
    section: "11.2, 11.3.1"
    level: if-recorded
    exempt: [fyrite]
    measure: gas.handling.constantReadings
    is: [yes]
    checks:
      passes: {measure: gas.handling.passes, min: 3, unmet: warn, optional: true}
      readings: {measure: gas.handling.mostReadings, max: 3, optional: true}
      replaced: {measure: gas.handling.solutionReplaced, is: [yes], insteadOf: readings}
    message: Each gas is passed through its solution until two readings are the same; a solution that takes longer is spent.
    remedy: Replace the absorbing solution and analyze again.

  gas.replicates:
    section: 11.3.2
    variants:
      every-analysis-counts: {section: "11.2"}
    checks:
      molecular-weight: null
      gas: {measure: replicates.spread, max: 0.3 %, unless: [every-analysis-counts, lean-gas]}
      lean-gas: {measure: replicates.spread, max: 0.2 %, when: [lean-gas]}
    reading: >-
      Of the triples that agree, the one complete earliest counts, then the tightest, then the
      earliest. A triple's mean picks its limit, which bounds the highest less the lowest. A grab
      sample for a correction factor or excess air needs one analysis; several are averaged.

  gas.grab-spread:
    title: Grab analyses that are averaged
    section: "11.2"
    level: advisory
    measure: averagedGrabs.spread
    max: 0.3 %
    message: The result is the mean of grab analyses that differ by more than a bag's replicates may.
    remedy: Check that each analysis is sound, and that the process was steady.
    reading: This is Fluecheck's own check, since the text expects one analysis.

  gas.both-gases:
    title: Both CO2 and O2 measured
    section: "9.1"
    level: advisory
    measure: gas.bothGases
    is: [yes]
    message: With both gases, the fuel factor can check the analysis.
    remedy: Measure both gases.

  gas.fuel-factor:
    title: Fuel factor Fo
    section: "12.3"
    level: advisory
    exempt: [gas-removed, oxygen-enriched, co2-added, no-fuel-factor, co2-scrubbed]
    variants:
      from-analyzers: {section: "12.3, FP 3A"}
    checks:
      anthracite-and-lignite: {measure: fuelFactor.value, min: 1.016, max: 1.130, for: {fuelFactor.fuel: [anthracite, lignite]}}
      bituminous: {measure: fuelFactor.value, min: 1.083, max: 1.230, for: {fuelFactor.fuel: [bituminous]}}
      distillate-oil: {measure: fuelFactor.value, min: 1.260, max: 1.413, for: {fuelFactor.fuel: [distillate-oil]}}
      residual-oil: {measure: fuelFactor.value, min: 1.210, max: 1.370, for: {fuelFactor.fuel: [residual-oil]}}
      natural-gas: {measure: fuelFactor.value, min: 1.600, max: 1.836, for: {fuelFactor.fuel: [natural-gas]}}
      propane: {measure: fuelFactor.value, min: 1.434, max: 1.586, for: {fuelFactor.fuel: [propane]}}
      butane: {measure: fuelFactor.value, min: 1.405, max: 1.553, for: {fuelFactor.fuel: [butane]}}
      wood: {measure: fuelFactor.value, min: 1.000, max: 1.120, for: {fuelFactor.fuel: [wood]}}
      wood-bark: {measure: fuelFactor.value, min: 1.003, max: 1.130, for: {fuelFactor.fuel: [wood-bark]}}
      mixed: {measure: fuelFactor.deviation, max: 12 %, for: {fuelFactor.fuel: [mixed]}}
    message: O2 and CO2 that do not fit the fuel should be investigated before the results are accepted.
    remedy: Check the solutions or analyzers on air or a known gas, and confirm the fuel. Weigh a retest against how near the emissions are to their limit.
    reading: Fo is taken from the unrounded means, adjusted for CO. Field Procedure 3A checks the O2 and CO2 of analyzers in the same way.
    unconfirmed: The ranges and exclusions are those of Field Procedure 3B. Table 3B-1 of the current text was not available.

  gas.excess-air-equation:
    title: The excess air equation holds
    section: "12.2"
    level: if-recorded
    checks:
      oxygen: {measure: source.process.oxygenEnriched, is: [no], for: {gas.purpose: [excess-air]}}
      nitrogen: {measure: source.process.nitrogenRichFuel, is: [no], for: {gas.purpose: [excess-air]}}
    approvable: true
    message: Equation 3B-1 takes all the O2 and N2 to come from air.
    remedy: Have another way of finding the excess air approved.
    unconfirmed: The note to Equation 3B-1 is absent from the copy followed. Its conditions are those that the same equation has in CARB Method 3.

sections:
  - {section: "1.1", title: Analytes, note: No requirement.}
  - {section: "1.2", title: Applicability}
  - {section: "1.3", title: Modifications}
  - {section: "2.1", title: Summary}
  - {section: "4.1", title: Interferences}
  - {section: "5", title: Safety, note: Not in a test's data.}
  - {section: "6.1", title: Sampling equipment}
  - {section: "6.2", title: Analyzer}
  - {section: "7.1", title: Reagents, note: As the manufacturer specifies; the audit shows their strength.}
  - {section: "7.2", title: Standards}
  - {section: "8.1", title: Grab sampling}
  - {section: "8.2", title: Single-point integrated sampling}
  - {section: "8.3", title: Multi-point integrated sampling}
  - {section: "9.1", title: Data validation}
  - {section: "10.1", title: Analyzer audit}
  - {section: "10.2", title: Rotameter, note: Needs no calibration.}
  - {section: "11.1", title: Maintenance, note: As the manufacturer specifies.}
  - {section: "11.2", title: Grab sample analysis}
  - {section: "11.3", title: Integrated sample analysis, note: Gives orsat-concentration.}
  - {section: "11.4", title: Standardization}
  - {section: "12.1", title: Nomenclature, note: "Method 3's equation gives dry-molecular-weight, also from the O2 and CO2 of Method 3A analyzers."}
  - {section: "12.2", title: Excess air, note: Eq. 3B-1 gives excess-air.}
  - {section: "12.3", title: Fuel factor, note: Eq. 3B-2 gives fuel-factor; Eq. 3B-5 gives that of mixed fuels.}
  - {section: FP 3A, title: Field procedure for checking O2 and CO2 analyzers}
  - {section: FP 3c, title: Field procedures A to E for leak checks of the train}
