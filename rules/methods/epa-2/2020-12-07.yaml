method: epa-2
name: EPA Method 2
title: Determination of Stack Gas Velocity and Volumetric Flow Rate (Type S Pitot Tube)
edition: as codified about 2023
from: 2020-12-07
text: >-
  40 CFR Part 60, Appendix A-1, from an unofficial copy of about 2023 that leaves out the figures,
  nomenclature and equations. It is applied from the same day as Method 4; earlier texts were not compared.
logic: [flow]

constants:
  absolute-offset: 273 C (460 F)
  standard-temperature: 293 K (528 R)
  standard-pressure: 760 mmHg (29.92 inHg)
  # Kp of the velocity equation.
  pitot-constant-metric: 34.97
  pitot-constant-us: 85.49
  molecular-weight/water: 18.0
  molecular-weight/air: 29.0
  # K of the sensitivity factor T.
  gauge-error: 0.127 mmH2O (0.005 inH2O)

rules:
  flow.readings:
    title: Velocity heads, temperatures and pressure
    section: 8.3, 8.4, 8.5, 12.6
    level: required
    measure: flow.rootHead
    above: 0
    checks:
      temperature: {measure: flow.temperature}
      pressure: {measure: flow.pressure}
    message: The velocity is calculated from the readings at every point and the stack's pressure.
    remedy: Repeat the traverse.
    unconfirmed: The constants of the velocity and flow equations were not in the copy read.

  flow.molecular-weight:
    title: Molecular weight of the gas
    section: 8.6, 6.6
    level: required
    measure: flow.dryMolecularWeight
    message: The velocity needs the run's own gas analysis, unless the process emits essentially air.
    remedy: Analyze the gas during the run.

  flow.air:
    title: Gas that is taken to be air
    section: "8.6"
    level: advisory
    measure: assumedAir.fuelBurned
    is: [no]
    message: The velocity rests on the molecular weight of air, but the exhaust of a combustion process needs a gas analysis.
    remedy: Analyze the gas during the run, unless this stream carries none of the fuel's exhaust.

  flow.moisture:
    title: Moisture of the gas
    section: 8.7, 6.6
    level: required
    measure: flow.moisture
    message: The velocity and the dry flow need the run's own moisture.
    remedy: Run a moisture train with the traverse.

  flow.leak-before:
    title: Pitot leak check before the traverse
    section: "8.1"
    level: advisory
    measure: pitotLeakBefore.change
    max: 2.5 mmH2O (0.10 inH2O)
    checks:
      pressure: {measure: pitotLeakBefore.pressure, min: 7.6 cmH2O (3.0 inH2O)}
      duration: {measure: pitotLeakBefore.duration, min: 15 s}
    attestation: pitotLeakBefore.passed
    message: Each side of the pitot should hold its pressure.
    remedy: Find the leak before traversing.

  flow.leak-after:
    title: Pitot leak check after the traverse
    section: 8.3, 8.1
    level: required
    measure: pitotLeakAfter.change
    max: 2.5 mmH2O (0.10 inH2O)
    checks:
      pressure: {measure: pitotLeakAfter.pressure, min: 7.6 cmH2O (3.0 inH2O)}
      duration: {measure: pitotLeakAfter.duration, min: 15 s}
    attestation: pitotLeakAfter.passed
    approvable: true
    message: The traverse is valid only if each side of the pitot still holds its pressure.
    remedy: Find the leak and repeat the traverse.

  flow.gauge:
    title: Gauge sensitivity
    section: 6.2, 12.2
    level: required
    measure: instruments.meanHead
    min: 1.27 mmH2O (0.05 inH2O)
    checks:
      low-share: {measure: instruments.lowShare, max: 10 %}
      one-low: {measure: instruments.lowReadings, max: 1, insteadOf: low-share}
      factor-for-mean: {measure: instruments.sensitivity, max: 1.05, insteadOf: own}
      factor-for-share: {measure: instruments.sensitivity, max: 1.05, insteadOf: low-share}
    exempt: [sensitive-gauge]
    message: Velocity heads this low cannot be read on the usual inclined manometer.
    remedy: Repeat the traverse with a more sensitive gauge, as approved, and set sensitiveGauge.
    reading: >-
      The text allows a tenth of the readings to be low in a traverse of twelve points or more, and
      one in a shorter traverse. Allowing either in any traverse comes to the same.
    unconfirmed: The equation for T was not in the copy read.

  flow.temperature-sensor:
    title: Temperature sensor check
    section: 10.3, 6.3
    level: required
    measure: instruments.sensorError
    max: 1.5 %
    checks:
      near-stack: {measure: instruments.checkTemperatureGap, max: 10 %}
    approvable: true
    message: After the field test the sensor must agree with a reference, near the stack's temperature.
    remedy: Check the sensor near the stack's temperature. If it is out, repeat the test or obtain approval to adjust the results.

  flow.pitot-coefficient:
    title: Pitot coefficient
    section: 10.1, 10.1.5.1
    level: required
    measure: flow.pitot.coefficient
    min: 0.84
    max: 0.84
    when: [baseline-pitot]
    unmet: missing
    checks:
      standard: {measure: flow.pitot.coefficient, min: 0.98, max: 1.00, when: [standard-pitot]}
      calibrated: {measure: instruments.coefficientDifference, max: 0.005, when: [calibrated-pitot]}
    variants:
      standard-pitot: {section: "10.2, 6.7"}
    approvable: true
    message: The coefficient is the baseline value for the pitot's type, or comes from its calibration.
    remedy: Use the baseline coefficient, or give the calibration that the coefficient comes from.
    reading: >-
      A standard pitot's is 0.99, within the 0.01 of section 6.7. A calibrated pitot's is the mean of
      either side or of both, which may be rounded to two places.

  flow.pitot-calibration:
    title: Pitot calibration
    section: 10.1.3, 10.1.4, 12.4
    level: required
    measure: instruments.calibrationDeviation
    max: 0.01
    checks:
      sides: {measure: instruments.sideDifference, max: 0.01}
      readings: {measure: instruments.calibrationRuns, min: 3, unmet: missing}
    exempt: [standard-pitot, baseline-pitot]
    message: A pitot may be used only if three readings on each side agree, and the sides agree.
    remedy: Recalibrate or replace the pitot.
    reading: A calibration of one side stands, as for an assembly that always faces the same way.

  flow.pitot-dimensions:
    title: Dimensions for the baseline coefficient
    section: 10.1, 6.1.1
    level: if-recorded
    measure: flow.pitot.tubingDiameter
    min: 0.48 cm (0.1875 in)
    max: 0.95 cm (0.375 in)
    checks:
      opening: {measure: instruments.openingRatio, min: 1.05, max: 1.50}
      equal-legs: {measure: instruments.openingGap, max: 0 %, unmet: warn}
    exempt: [standard-pitot, calibrated-pitot]
    message: Only a pitot of the usual proportions, with equal legs, may take the baseline coefficient.
    remedy: Calibrate the pitot.
    reading: The text gives no tolerance for the legs being equal, so a difference is a warning.

  flow.pitot-alignment:
    title: Alignment of the face openings
    section: 10.1, 10.1.5.2
    level: if-recorded
    measure: flow.pitot.aligned
    is: [yes]
    exempt: [standard-pitot]
    message: A pitot whose openings are out of line must not be used.
    remedy: Repair or replace the pitot, and repeat the traverse.

  flow.pitot-assembly:
    title: Pitot assembly
    section: 10.1.1, 10.2
    level: if-recorded
    measure: flow.pitot.interferenceFree
    is: [yes]
    exempt: [calibrated-pitot]
    approvable: true
    message: A nozzle, sensor or sheath too near the openings changes the coefficient.
    remedy: Space the parts as the method's figures show, or calibrate the assembly.

  flow.back-purge:
    title: A standard pitot did not plug
    section: 6.1.2
    level: required
    measure: instruments.purgeChange
    max: 5 %
    exempt: [baseline-pitot, calibrated-pitot]
    message: A velocity head read again after back purging must show that the holes stayed clear.
    remedy: Clear the pitot and repeat the traverse.

  flow.manometer-zero:
    title: Manometer level and zero
    section: "8.2"
    level: if-recorded
    measure: flow.zeroCheckInterval
    max: 60 min
    message: The manometer is levelled and zeroed at least once an hour.
    remedy: Repeat the traverse.

  flow.barometer:
    title: Barometer
    section: 6.5, 10.4
    level: if-recorded
    measure: flow.barometerError
    max: 2.54 mmHg (0.1 inHg)
    message: The barometer must agree with its reference.
    remedy: Calibrate the barometer.

  flow.static-gauge:
    title: Static pressure gauge
    section: "6.4"
    level: if-recorded
    measure: flow.staticGaugeError
    max: 2.5 mmHg (0.1 inHg)
    message: The gauge must measure the stack's pressure closely enough.
    remedy: Use a finer gauge.

  flow.stated:
    title: Stated flow against the traverse
    section: "12.7"
    level: advisory
    measure: flow.statedDifference
    max: 0.5 %
    exempt: [flow-not-stated]
    message: The run's mass rates use its stated flow, which the traverse does not bear out.
    remedy: Correct the run's flow, or leave it out so that the traversed flow is used.
    reading: The limit is Fluecheck's own. It lets a flow be rounded to three significant digits.

sections:
  - {section: "1", title: Scope and application, note: "Where the method may be used is judged under Method 1."}
  - {section: 6.1.1, title: Type S pitot tube}
  - {section: 6.1.2, title: Standard pitot tube}
  - {section: "6.2", title: Differential pressure gauge}
  - {section: "6.3", title: Temperature sensor}
  - {section: "6.4", title: Pressure probe and gauge}
  - {section: "6.5", title: Barometer}
  - {section: "6.6", title: Gas density equipment}
  - {section: "6.7", title: Calibration pitot tube, note: No record shows how a standard pitot was built.}
  - {section: "6.8", title: Gauge for calibration, note: It is the laboratory's and is not described in a test.}
  - {section: "8.1", title: Pretest leak check}
  - {section: "8.2", title: Level and zero}
  - {section: "8.3", title: Traverse and post-test leak check}
  - {section: "8.4", title: Static pressure}
  - {section: "8.5", title: Atmospheric pressure}
  - {section: "8.6", title: Dry molecular weight}
  - {section: "8.7", title: Moisture}
  - {section: "8.8", title: Cross-sectional area, note: Calculated from the stack's size. No record shows whether that was measured or read from a drawing.}
  - {section: "10.1", title: Type S pitot tube}
  - {section: 10.1.1, title: Assemblies}
  - {section: 10.1.2, title: Calibration setup, note: The wind tunnel is the laboratory's and is not described in a test.}
  - {section: 10.1.3, title: Calibration procedure}
  - {section: 10.1.4, title: Special considerations}
  - {section: 10.1.5, title: Field use and recalibration}
  - {section: "10.2", title: Standard pitot tube}
  - {section: "10.3", title: Temperature sensors}
  - {section: "10.4", title: Barometer}
  - {section: "12.2", title: Sensitivity factor T}
  - {section: "12.3", title: Equivalent diameter, note: For the calibration duct only.}
  - {section: "12.4", title: Pitot calibration}
  - {section: "12.5", title: Molecular weight, note: Gives wet-molecular-weight.}
  - {section: "12.6", title: Velocity, note: Gives stack-velocity.}
  - {section: "12.7", title: Dry flow, note: Gives actual-flow and dry-standard-flow.}
