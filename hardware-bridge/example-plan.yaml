# An example plan with synthetic values. The addresses are placeholders: put in your own, then run
#   ./fluecheck bridge probe hardware-bridge/example-plan.yaml
format: 1
interval: 2 s
runs: 3

instruments:
  - name: nox
    protocol: modbus
    profile: teledyne-t200
    tcp: 192.0.2.10:502
    channels:
      - {gas: NOx, unit: ppb} # the register's unit, which need not be the test's
  - name: co
    protocol: c-link
    id: 48
    tcp: 192.0.2.11:9880
    channels:
      - {gas: CO}
  - name: oxygen
    protocol: servomex
    serial: {port: /dev/ttyUSB0, baud: 19200}
    every: 2 s
    channels:
      - {gas: O2, read: I1}
  - name: balance
    protocol: mt-sics
    serial: {port: /dev/ttyUSB1}

# Each is a calibration gas as a test document gives it, in the analyzer's unit.
cylinders:
  NOx:
    zero: {certified: 0}
    mid: {certified: 50.2, cylinder: NOx-M, certification: epa-protocol, expires: 2028-06-30}
    high: {certified: 90.0, cylinder: NOx-H, certification: epa-protocol, expires: 2028-06-30}
  CO:
    zero: {certified: 0}
    mid: {certified: 24.8, cylinder: CO-M, certification: epa-protocol, expires: 2028-06-30}
    high: {certified: 45.1, cylinder: CO-H, certification: epa-protocol, expires: 2028-06-30}
  O2:
    zero: {certified: 0}
    mid: {certified: 4.98, cylinder: O2-M, certification: epa-protocol, expires: 2028-06-30}
    high: {certified: 9.02, cylinder: O2-H, certification: epa-protocol, expires: 2028-06-30}

# A test document without its checks and runs. Its date is the first run's unless given.
test:
  id: example-boiler
  regulator: carb
  source:
    facility: Example Steam Plant
    unit: Boiler 2
    fuel: natural-gas
    stack: {shape: circular, diameter: 48 in}
  analyzers:
    - {gas: NOx, unit: ppm, range: 100, converterEfficiency: 96.5 %, interference: 0.4}
    - {gas: CO, unit: ppm, range: 50, interference: 0.3}
    - {gas: O2, unit: "%", range: 10, interference: 0.02}

# What every run starts with. Leave a measurement out unless it is made.
eachRun:
  moisture:
    procedure: reference
    barometricPressure: 29.85 inHg
    meterFactor: 0.998
    balanceCheck: {certified: 500.0 g}
