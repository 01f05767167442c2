method: epa-19
name: EPA Method 19
title: Emission Rates from F Factors
edition: as codified about 2023
text: >-
  40 CFR Part 60, Appendix A-7, sections 12.2 and 12.3, applied whatever the date. The unofficial
  copy consulted drops the method's tables and equations.

constants:
  oxygen-in-air: 20.9 # Eq. 19-1
  # Table 19-1.
  ppm-to-lb-per-scf/NOx: 1.194e-7
  ppm-to-lb-per-scf/SO2: 1.660e-7
  # The table has no other gas; these give the same kind of factor at 68 F and 29.92 inHg.
  molar-volume: 385.3 # scf/lb-mol
  molecular-weight/CO: 28.01
  molecular-weight/propane: 44.10
  molecular-weight/methane: 16.04
  # Eq. 19-13 and 19-15, in scf/lb for each percent by weight.
  gas-from-hydrogen: 3.64
  gas-from-carbon: 1.53
  gas-from-sulfur: 0.57
  gas-from-nitrogen: 0.14
  gas-from-oxygen: 0.46
  co2-from-carbon: 0.321
  # Fluecheck's own. Hydrogen, which makes the least dry gas, has about 6000 by Eq. 19-13.
  impossible-fd: 5000
  # Table 19-2, in scf/MMBtu.
  fd/anthracite: 10100
  fc/anthracite: 1970
  fd/bituminous: 9780
  fc/bituminous: 1800
  fd/lignite: 9860
  fc/lignite: 1910
  fd/distillate-oil: 9190
  fc/distillate-oil: 1420
  fd/residual-oil: 9190
  fc/residual-oil: 1420
  fd/natural-gas: 8710
  fc/natural-gas: 1040
  fd/propane: 8710
  fc/propane: 1190
  fd/butane: 8710
  fc/butane: 1250
  fd/wood: 9240
  fc/wood: 1830
  fd/wood-bark: 9600
  fc/wood-bark: 1920

rounding:
  fd-factor: 1
  fc-factor: 1

rules:
  fuel.f-factor:
    title: The fuel has an F factor
    section: "12.3"
    level: advisory
    measure: fuel.factor
    message: Rates in lb/MMBtu, and flow from fuel use, need the fuel's F factor.
    remedy: Name a fuel of Table 19-2, or give its analysis; for mixed fuels, give each one's share of the heat input.
    reading: >-
      An analysis is used where one is given, else the table. An analysis that lacks an element gives
      no factor: write 0 % for what the laboratory did not find. Nor does one whose Fd is far
      below that of pure hydrogen, since it must hold a slip.
    unconfirmed: >-
      The method's tables and equations could not be read in EPA's own text. The factors for gases, oil
      and bituminous coal, and Fd for wood, agree with secondary sources, and Fd from an analysis with a
      published example. The other factors were not checked.

  fuel.flow:
    title: Stack flow from fuel use
    section: "12.2"
    level: advisory
    measure: fuelUse.flow
    message: Flow from fuel use needs the heat input, the F factor, and O2 or CO2.
    remedy: Give the heat input, or the fuel rate and its gross heating value, and measure O2 or CO2.
    reading: >-
      The method gives the gas volume for each unit of heat. Times the heat input that is the stack flow,
      which is used only where the run has no recorded or traversed flow.

sections:
  - {section: 1 to 11, title: Scope to analysis, note: Describe the method or are reserved.}
  - {section: "12.1", title: Nomenclature, note: Gives the constants of the equations.}
  - {section: "12.2", title: Emission rates, note: "Eq. 19-1 gives `heat-input-rate` from O2; without O2, Eq. 19-6 gives it from CO2. Wet readings are dried first, so the wet-basis equations and Fw are not used. Combined-cycle systems are not covered."}
  - {section: "12.3", title: F factors, note: "Table 19-2, or Eq. 19-13 and 19-15, give `fd-factor` and `fc-factor`. Mixed fuels are weighted by heat input."}
  - {section: 12.4 to 12.7, title: Averages and sulfur removal, note: "Not covered: they concern days of monitoring and fuel sampling, not a test's runs."}
