id: carb
name: California Air Resources Board
methods:
  test: general
  run-count/analyzer: carb-100
  analyzer: carb-100
  moisture: carb-4
  gas-analysis: carb-3
  cross-checks: cross-checks
  gas-dilution: epa-205
  fuel: epa-19
borrowed:
  epa-19: CARB has no method for F factors, so EPA's is borrowed.
  epa-205: Section 3.2 of CARB Method 100 adopts EPA Method 205.
