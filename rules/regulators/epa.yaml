id: epa
name: US Environmental Protection Agency
methods:
  test: general
  run-count: epa-60.8
  analyzer/NOx: epa-7e
  analyzer/SO2: epa-6c
  analyzer/CO: epa-10
  analyzer/O2: epa-3a
  analyzer/CO2: epa-3a
  analyzer/THC: epa-25a
  moisture: epa-4
  bag-sample: epa-10a
  traverse: epa-1
  flow: epa-2
  gas-analysis: epa-3
  gas-analysis/correction-factor: epa-3b
  gas-analysis/excess-air: epa-3b
  cross-checks: cross-checks
  gas-dilution: epa-205
  rata/NOx: epa-ps2
  rata/SO2: epa-ps2
  rata/O2: epa-ps3
  rata/CO2: epa-ps3
  rata/CO: epa-ps4
  rata/CO-low-range: epa-ps4a
  fuel: epa-19
