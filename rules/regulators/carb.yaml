id: carb
name: California Air Resources Board
methods:
  test: general
  run-count/analyzer: carb-100
  analyzer: carb-100
  gas-dilution: epa-205
borrowed:
  epa-205: Section 3.2 of CARB Method 100 adopts EPA Method 205.
