method: cross-checks
name: Cross-checks
title: O2 and CO2 by one method against another
edition: "1"
text: Fluecheck's own advice, after part B of EPA Field Procedure 3A. It never changes a verdict.

rules:
  cross.gas-analysis:
    title: Gas analysis against the analyzer
    section: "1"
    level: advisory
    measure: analysisPair.difference
    max: 0.5 %
    message: Two measurements of the same gas that differ should be investigated.
    remedy: Look for air leaking into the train that reads more O2 and less CO2, for spent solutions, and for stratification.
    reading: >-
      The analyzer's figure is bias-corrected and dry. The limit, in percent by volume, is the one
      that Field Procedure 3A sets for Fyrite analyses at the bypass vent.

  cross.vent-duplicates:
    title: Duplicate analyses at the bypass vent
    section: "2"
    level: advisory
    measure: vent.count
    min: 2
    message: Analyses that check an analyzer should be made in duplicate.
    remedy: Make two analyses at the vent during a run.

  cross.vent:
    title: Vent analyses against the analyzer
    section: "2"
    level: advisory
    measure: ventPair.difference
    max: 0.5 %
    message: An analyzer that differs from the mean of the analyses at its vent should be investigated.
    remedy: Check the analyzer on a calibration gas, and the Orsat or Fyrite on air.

  cross.diluent:
    title: The gas analysis is fit for corrections
    section: "3"
    level: advisory
    measure: diluent.purpose
    is: [correction-factor, excess-air]
    message: This run's corrected concentrations and rates take O2 or CO2 from its gas analysis, and one for molecular weight is held to looser requirements.
    remedy: Before comparing such results with a limit, measure the gas by analyzer or by the procedure for a correction factor.

sections:
  - {section: "1", title: Gas analysis and analyzer}
  - {section: "2", title: Analyses at the bypass vent, note: "Where only one of O2 and CO2 has an analyzer, the other's mean at the vent completes the fuel factor."}
  - {section: "3", title: Diluent for corrections}
