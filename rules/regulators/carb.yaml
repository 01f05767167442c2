id: carb
name: California Air Resources Board
methods:
  test: general
  run-count/analyzer: carb-100
  analyzer: carb-100
  moisture: carb-4
  bag-sample: epa-10a
  traverse: epa-1
  flow: epa-2
  gas-analysis: carb-3
  cross-checks: cross-checks
  gas-dilution: epa-205
  rata/NOx: epa-ps2
  rata/SO2: epa-ps2
  rata/O2: epa-ps3
  rata/CO2: epa-ps3
  rata/CO: epa-ps4
  rata/CO-low-range: epa-ps4a
  fuel: epa-19
borrowed:
  epa-1: CARB's own Method 1 was not available, so EPA's is used in its place.
  epa-2: CARB's own Method 2 was not available, so EPA's is used in its place.
  epa-10a: CARB has no colorimetric method for CO, so EPA's is borrowed.
  epa-19: CARB has no method for F factors, so EPA's is borrowed.
  epa-205: Section 3.2 of CARB Method 100 adopts EPA Method 205.
  epa-ps2: We have no CARB text for monitor audits, so EPA's is borrowed.
  epa-ps3: We have no CARB text for monitor audits, so EPA's is borrowed.
  epa-ps4: We have no CARB text for monitor audits, so EPA's is borrowed.
  epa-ps4a: We have no CARB text for monitor audits, so EPA's is borrowed.
