method: epa-4
name: EPA Method 4
title: Determination of Moisture Content in Stack Gases
edition: as codified about 2023
from: 2020-12-07
text: >-
  40 CFR Part 60, Appendix A-3, from an unofficial copy of about 2023 that leaves out the equations.
  It is applied from the day that the amendments of 85 FR 63394 took effect. Which of its
  requirements and constants came only with the amendments of 2023 could not be confirmed.
logic: [traverse, moisture]

constants:
  small-stack: 0.61 m (24 in)
  absolute-offset: 273.15 C (459.67 F)
  standard-temperature: 293.15 K (527.67 R)
  standard-pressure: 760 mmHg (29.92 inHg)
  vapour-per-gram: 0.001335 scm (0.04716 scf)
  # In g/mL. Only for condensate that was not weighed, which the method does not provide for.
  water-density: 0.9982
  # The moisture of the gas that leaves the approximation's second impinger.
  moisture-leaving: 0.025

# In place of the saturation tables that the text refers to: Wagner and Pruss (1993).
tables:
  water-critical-point: [[647.096, 22064]]
  water-vapour-pressure:
    - [-7.85951783, 1]
    - [1.84408259, 1.5]
    - [-11.7866497, 3]
    - [22.6807411, 3.5]
    - [-15.9618719, 4]
    - [1.80122502, 7.5]

rules:
  moisture.procedure:
    title: Results rest on the reference procedure
    section: 2.2.2, 2.2.1
    level: required
    measure: moisture.procedure
    is: [reference]
    checks:
      shown-equivalent: {measure: moisture.approximationDifference, max: 1 %, insteadOf: own}
    exempt: [reference-procedure]
    variants:
      moisture-not-built-on: {level: advisory}
    approvable: true
    message: The approximation is an estimate. Emission results may rest on it only if it has been shown to agree with the reference procedure.
    remedy: Measure the moisture by the reference procedure, or state the agreement that the Administrator accepted.
    reading: It binds where the run has a wet reading or a velocity traverse. Otherwise the estimate stands, with a warning.

  moisture.point-count:
    title: Traverse points
    section: 8.1.1.1
    level: required
    measure: moisture.pointCount
    min: 12
    unless: [small-circular-stack, small-rectangular-stack, stack-size-unknown]
    checks:
      small-circular: {measure: moisture.pointCount, min: 8, when: [small-circular-stack]}
      small-rectangular: {measure: moisture.pointCount, min: 9, when: [small-rectangular-stack]}
      unknown-stack: {measure: moisture.pointCount, min: 12, unmet: missing, when: [stack-size-unknown]}
      any-stack: {measure: moisture.pointCount, min: 8, when: [stack-size-unknown]}
    exempt: [approximation]
    approvable: true
    message: Fewer than twelve points will do only in a stack that is shown to be small.
    remedy: State the stack's shape and size, repeat the run with enough points, or obtain the Administrator's approval.
    reading: Where the stack's size is not recorded, eight to eleven points cannot be judged.

  moisture.equal-time:
    title: Equal time at each point
    section: 8.1.4.1
    level: required
    measure: moisture.timeSpread
    max: 0 s
    exempt: [approximation]
    message: Each point must be sampled for the same length of time.
    remedy: Repeat the run.

  moisture.constant-rate:
    title: Constant sampling rate
    section: 12.1.6, 8.1.4
    level: required
    measure: moisture.rateDeviation
    max: 10 %
    exempt: [approximation]
    approvable: true
    message: A run that was not sampled at a constant rate is rejected.
    remedy: Check the meter readings as written down. If they are right, repeat the run.

  moisture.exit-temperature:
    title: Silica gel exit temperature
    section: 8.1.4.1, 6.1.3
    level: required
    measure: moisture.exitTemperature
    below: 20 C (68 F)
    exempt: [approximation]
    message: Warmer gas carries water past the train, so the moisture reads low.
    remedy: Repeat the run with more ice and, if need be, salt.

  moisture.volume:
    title: Sample volume
    section: 8.1.1.2, 12.1.4
    level: required
    measure: moisture.standardVolume
    min: 0.60 dscm (21 dscf)
    unless: [approximation]
    checks:
      approximation: {measure: moisture.standardVolume, above: 0 dscf, when: [approximation]}
    variants:
      approximation: {section: "8.2.2, 12.2.3"}
    message: The train must draw enough gas for its water to be measured well.
    remedy: Repeat the run, sampling for longer.
    reading: >-
      The volume is that at standard conditions, after the meter factor and any leak correction. The
      approximation may stop short of its 30 L when droplets carry over, so it has no least volume.

  moisture.rate:
    title: Sampling rate
    section: 8.1.1.2
    level: required
    measure: moisture.rate
    max: 0.021 m3/min (0.75 cfm)
    unless: [approximation]
    checks:
      approximation: {measure: moisture.rate, max: 3 L/min (0.11 cfm), when: [approximation]}
    variants:
      approximation: {level: advisory, section: "8.2.2, 6.2.8"}
    message: Gas that is drawn too fast carries water through the impingers.
    remedy: Repeat the run at a lower rate.
    reading: >-
      The rate is the metered volume, before the meter factor, over the sampling time. The
      approximation's 2 L/min has no tolerance, so it is held to the top of its rotameter's scale.

  moisture.water:
    title: Water collected
    section: 11.1, 12.1.2, 12.1.3
    level: required
    measure: water.vapour
    min: 0 scf
    checks:
      gel: {measure: water.gelGain, min: 0 g, unmet: warn, unless: [approximation]}
    variants:
      approximation: {section: "11.2, 12.2.2"}
    message: The moisture is calculated from what the train gained.
    remedy: Check the initial and final values. If water or gel was spilt, repeat the run.

  moisture.leak-before:
    title: Leak check before the run
    section: 8.1.3.2
    level: if-recorded
    measure: leakBefore.rate
    max: 0.00057 m3/min (0.020 cfm)
    unless: [approximation]
    checks:
      share: {measure: leakBefore.share, max: 4 %, unless: [approximation]}
      approximation: {measure: leakBefore.share, max: 2 %, when: [approximation]}
    attestation: leakBefore.passed
    variants:
      approximation: {level: required, section: 8.2.1}
    message: A train that leaks must not be used.
    remedy: Find the leak, check again and repeat the run.
    reading: The reference procedure does not demand this check, but a run that began with a failed one is rejected.

  moisture.leak-before-vacuum:
    title: Vacuum of the leak check before the run
    section: 8.1.3.2
    level: advisory
    measure: leakBefore.vacuum
    min: 380 mmHg (15 inHg)
    unless: [approximation]
    checks:
      not-exceeded: {measure: leakBefore.vacuumMargin, min: 0 mmHg (0 inHg), insteadOf: own, unless: [approximation]}
      approximation: {measure: leakBefore.vacuum, min: 250 mmHg (10 inHg), when: [approximation]}
    variants:
      approximation: {level: if-recorded, section: 8.2.1}
    message: A check at too low a vacuum can miss a leak.
    remedy: Check the train at the full vacuum.
    reading: A lower vacuum will do for the reference procedure if the run did not exceed it.

  moisture.component-change:
    title: Leak check before a component change
    section: 8.1.3.3
    level: required
    measure: leakAtChange.rate
    max: 0.00057 m3/min (0.020 cfm)
    checks:
      share: {measure: leakAtChange.share, max: 4 %}
      passed: {measure: leakAtChange.passed, is: [yes], optional: true}
      time: {measure: leakAtChange.elapsed, optional: true}
    variants:
      leak-corrected: {level: advisory}
    message: A leak over the limit voids the run, unless the volume is corrected for it.
    remedy: Set leakCorrection to have the volume corrected, or repeat the run. A corrected run stands.

  moisture.component-change-vacuum:
    title: Vacuum of the leak check before a component change
    section: 8.1.3.3
    level: required
    measure: leakAtChange.vacuumMargin
    min: 0 mmHg (0 inHg)
    message: The check must reach the highest vacuum of the run up to the change.
    remedy: Repeat the run.

  moisture.leak-after:
    title: Leak check after the run
    section: 8.1.3.4, 8.1.4.2
    level: required
    measure: leakAfter.rate
    max: 0.00057 m3/min (0.020 cfm)
    unless: [approximation]
    checks:
      share: {measure: leakAfter.share, max: 4 %, unless: [approximation]}
      approximation: {measure: leakAfter.share, max: 2 %, when: [approximation]}
      passed: {measure: leakAfter.passed, is: [yes], optional: true}
    variants:
      leak-corrected: {level: advisory}
      approximation: {level: if-recorded, section: 8.2.1}
    message: A leak over the limit voids the run, unless the volume is corrected for it.
    remedy: Set leakCorrection to have the volume corrected, or repeat the run. A corrected run stands.
    reading: >-
      The allowable rate La is the lesser of the two limits. A corrected volume is the metered volume
      less (leak rate - La) x the sampling time since the last component change, and gives a warning.

  moisture.leak-vacuum:
    title: Vacuum of the leak check after the run
    section: 8.1.3.4
    level: required
    measure: leakAfter.vacuumMargin
    min: 0 mmHg (0 inHg)
    exempt: [approximation]
    message: A check at too low a vacuum can miss a leak that was open during the run.
    remedy: Repeat the run.

  moisture.condensate-weighed:
    title: Condensate is weighed
    section: 11.1, 8.1.2.1
    level: required
    measure: water.weighed
    is: [yes]
    variants:
      approximation: {section: "11.2"}
    message: The impingers must be weighed before and after sampling.
    remedy: Give the weights. If only volumes were taken, repeat the run.

  moisture.balance:
    title: Field balance check
    section: "10.3"
    level: required
    measure: moisture.balanceError
    max: 0.5 g
    checks:
      weight: {measure: moisture.balanceCheck.certified, min: 500 g}
      like-an-impinger: {measure: moisture.checkWeightGap, max: 50 g, insteadOf: weight}
      class: {measure: moisture.balanceCheck.weightClass, max: 6, optional: true}
      day: {measure: moisture.balanceDays, max: 0 d, optional: true}
    message: Each day before use, the balance must read a certified weight truly.
    remedy: Correct the balance, check it again and repeat the run.

  moisture.simultaneous:
    title: Sampled with the pollutant run
    section: 8.1.1.2
    level: if-recorded
    checks:
      start: {measure: moisture.startGap, below: 1.0 min}
      end: {measure: moisture.endGap, below: 1.0 min}
    exempt: [approximation, moisture-without-pollutant]
    approvable: true
    message: Moisture must be sampled at the same time as the pollutant.
    remedy: Sample both over the same period, or cite the subpart that allows otherwise.
    reading: Times agree if they do to the minute. They are judged only where the train's own are given.

  moisture.sampling-time:
    title: Sampled for as long as the pollutant
    section: 8.1.1.2
    level: advisory
    measure: moisture.timeDifference
    max: 0 s
    exempt: [approximation, moisture-without-pollutant]
    message: Moisture is sampled for the same total time as the pollutant.
    remedy: Explain the difference, such as a pause to change ports, or repeat the run.
    reading: The text binds, but a run's start and end take in any pauses, so a difference does not prove a breach.

  moisture.clock:
    title: Point times fit the clock
    section: 8.1.4
    level: advisory
    measure: moisture.overrun
    max: 0 s
    message: Times that add up to more than passed on the clock make the sampling rate read low.
    remedy: Correct the times, or give the train's own start and end.
    reading: This is Fluecheck's own check on the record.

  moisture.meter-factor:
    title: A believable meter factor
    section: 12.1.4
    level: advisory
    measure: moisture.meterFactor
    min: 0.9
    max: 1.1
    message: A factor this far from 1 is more often a slip of the pen than a calibration.
    remedy: Check it against the meter's calibration sheet.
    reading: The range is Fluecheck's own.

  moisture.meter-conditions:
    title: A believable pressure and temperature at the meter
    section: 12.1.4
    level: advisory
    checks:
      pressure: {measure: moisture.barometricPressure, min: 500 mmHg, max: 820 mmHg}
      coldest: {measure: moisture.coldestMeter, min: -40 C}
      warmest: {measure: moisture.warmestMeter, max: 70 C}
    message: Such a value is more often a slip of the pen or of the unit than a reading, and it moves the sample volume and the moisture.
    remedy: Check the value and its unit against the field sheet.
    reading: The ranges are Fluecheck's own.

  moisture.saturated-stream:
    title: Second determination in a saturated stream
    section: 4.1, 12.1.7
    level: required
    measure: water.saturation
    checks:
      sensor: {measure: moisture.equipment.stackSensorError, max: 1 C (2 F), optional: true}
    exempt: [unsaturated-stream]
    approvable: true
    message: The moisture at saturation is found from the stack temperature at each point, and the lower of the two values is the result.
    remedy: Repeat the run with an accurate temperature sensor on the probe.
    reading: The stack's pressure is the barometric pressure, plus the static pressure if that is recorded.

  moisture.saturation:
    title: Moisture against saturation
    section: 4.1, 12.1.7
    level: advisory
    measure: water.ofSaturation
    max: 100 %
    exempt: [saturated-stream]
    message: Gas cannot hold more than saturation, so the train caught droplets or a value is wrong.
    remedy: Check the weights and temperatures. If the stream carries droplets, mark it as saturated.
    reading: Where the train's own points give the stack temperature, the lower value is the result whether or not the stream is marked.

  moisture.probe:
    title: Probe
    section: 6.1.1
    level: if-recorded
    measure: moisture.equipment.probeMaterial
    is: [stainless-steel, glass]
    checks:
      filter: {measure: moisture.equipment.probeFilter, is: [yes], optional: true}
    variants:
      approximation: {section: 6.2.1}
    approvable: true
    message: The probe is of stainless steel or glass, and has a filter.
    remedy: Use such a probe, or obtain the Administrator's approval for another material.

  moisture.heater:
    title: Probe and filter heat
    section: 8.1.2.2
    level: advisory
    measure: moisture.equipment.probeTemperature
    min: 106 C (223 F)
    max: 134 C (273 F)
    checks:
      filter: {measure: moisture.equipment.filterTemperature, min: 106 C (223 F), max: 134 C (273 F), optional: true}
    exempt: [approximation]
    message: The probe and any filter are heated to about 120 C (248 F), so that no water condenses ahead of the impingers.
    remedy: Let the heaters settle before sampling.
    reading: The text says only "about". The tolerance is the 14 C (25 F) that EPA Method 5 allows the same train, so it is advisory.

  moisture.meter-capacity:
    title: Size of the metering system
    section: 6.1.4
    level: if-recorded
    measure: moisture.equipment.meterCapacity
    max: 0.0283 m3/min (1.0 cfm)
    exempt: [approximation]
    approvable: true
    message: A metering system that is designed for higher flows must not be used.
    remedy: Use a smaller metering system, or obtain the Administrator's approval.

  moisture.barometer:
    title: Barometer
    section: 6.1.5, 6.2.10, 10.1
    level: if-recorded
    measure: moisture.equipment.barometerError
    max: 2.5 mmHg (0.1 inHg)
    message: The barometer must agree with its reference.
    remedy: Calibrate the barometer, or use a weather station's pressure adjusted to the height of the site.

  moisture.thermometers:
    title: Meter and exit thermometers
    section: "10.1"
    level: advisory
    measure: moisture.equipment.thermometerError
    max: 2 F
    exempt: [approximation]
    message: The thermometers should agree with a reference.
    remedy: Calibrate the thermometers.
    reading: The limit is that of the single-point check in section 10.5 of EPA Method 5, which is one of several ways to calibrate.

  moisture.resolution:
    title: Balance resolution
    section: 11.1, 6.1.5
    level: if-recorded
    measure: moisture.equipment.balanceResolution
    max: 0.5 g
    message: The water must be measured finely enough.
    remedy: Repeat the run with finer equipment.

  moisture.meter-calibration:
    title: Meter calibration before use
    section: "10.1"
    level: if-recorded
    measure: meter.calibrationSettings
    min: 3
    checks:
      volume: {measure: meter.calibrationVolume, min: 0.14 m3 (5 ft3), optional: true}
    exempt: [approximation]
    approvable: true
    message: The meter is calibrated at three orifice settings or more, as in Method 5.
    remedy: Calibrate the meter over its full range.

  moisture.meter-leak:
    title: Leak check of the meter box
    section: 8.1.3.1
    level: if-recorded
    measure: meter.leakFree
    is: [yes]
    exempt: [approximation]
    message: A leak after the pump makes the meter read less than was sampled.
    remedy: Mend the leak and repeat the run.

  moisture.meter-field-check:
    title: Field check of the meter
    section: "9.2"
    level: advisory
    measure: meter.fieldDifference
    below: 3 %
    exempt: [approximation]
    message: A field check value this far from the meter factor calls the metering system into doubt.
    remedy: Investigate the metering system before testing.

  moisture.meter-post-test:
    title: Meter factor after the test
    section: "10.1"
    level: if-recorded
    measure: meter.postTestChange
    max: 5 %
    checks:
      runs: {measure: meter.postTestRuns, min: 3, unmet: warn}
    variants:
      lower-meter-factor: {level: advisory}
    message: Three runs check the meter after the test. A change over the limit voids the test, unless the lower factor is used.
    remedy: Set useLowerFactor, or repeat the test. Recalibrate a meter that has changed.
    reading: Where the factor from before the test is the lower, it is already the one used, and a change gives a warning.

sections:
  - {section: "1", title: "Scope and application", note: "Describes the method."}
  - {section: "2.2.1", title: "The two procedures", note: "Other ways to estimate moisture give no result here."}
  - {section: "2.2.2", title: "Use of the approximation"}
  - {section: "4.1", title: "Saturated streams"}
  - {section: "5", title: "Safety", note: "No requirement on the data."}
  - {section: "6.1.1", title: "Probe"}
  - {section: "6.1.2", title: "Condenser", note: "No record shows how the condenser was built; the exit temperature shows that it worked."}
  - {section: "6.1.3", title: "Cooling system"}
  - {section: "6.1.4", title: "Metering system"}
  - {section: "6.1.5", title: "Barometer and balance"}
  - {section: "6.2", title: "Approximation: apparatus", note: "The impingers, ice bath, drying tube, valve, pump, meter and gauge are only suggested, and no record describes them."}
  - {section: "8.1.1.1", title: "Traverse points", note: "Where the points lie is judged under Method 1."}
  - {section: "8.1.1.2", title: "Volume, rate and time"}
  - {section: "8.1.2.1", title: "Charging and weighing the impingers"}
  - {section: "8.1.2.2", title: "Heaters"}
  - {section: "8.1.3.1", title: "Leak check of the metering system"}
  - {section: "8.1.3.2", title: "Pretest leak check"}
  - {section: "8.1.3.3", title: "Leak checks during the run"}
  - {section: "8.1.3.4", title: "Post-test leak check"}
  - {section: "8.1.4", title: "Train operation"}
  - {section: "8.2.1", title: "Approximation: leak check", note: "The 5 mL in each impinger is not judged, since only the gain enters the result."}
  - {section: "8.2.2", title: "Approximation: sampling"}
  - {section: "9.1", title: "Quality control measures", note: "Lists checks that other sections set."}
  - {section: "9.2", title: "Metering system checks"}
  - {section: "10.1", title: "Calibration, as in Method 5"}
  - {section: "10.2", title: "Approximation: calibration", note: "Its meter is calibrated under Method 6, whose record the document does not hold."}
  - {section: "10.3", title: "Field balance check"}
  - {section: "11.1", title: "Weighing"}
  - {section: "11.2", title: "Approximation: weighing"}
  - {section: "12.1.1", title: "Nomenclature", note: "Gives the constants."}
  - {section: "12.1.2", title: "Water condensed"}
  - {section: "12.1.3", title: "Water in the silica gel", note: "With 12.1.2 it gives water-vapour-volume."}
  - {section: "12.1.4", title: "Sample gas volume", note: "Gives standard-volume."}
  - {section: "12.1.5", title: "Moisture content", note: "Gives moisture-fraction."}
  - {section: "12.1.6", title: "Constant sampling rate"}
  - {section: "12.1.7", title: "Saturated streams"}
  - {section: "12.2", title: "Approximation: calculations", note: "Gives standard-volume and moisture-fraction. The estimate from F factors (12.2.5) is not calculated."}
  - {section: "16", title: "Alternative procedures", note: "A Method 5 train is entered as a moisture train. Moisture by Method 6A, Method 320 or F factors is not calculated."}
