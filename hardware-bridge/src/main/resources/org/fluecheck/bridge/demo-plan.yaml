# The plan of the simulated day. Each address is filled in once its simulator is listening.
format: 1
interval: 10 s
instruments:
  - name: nox
    protocol: modbus
    profile: teledyne-t200
    tcp: SIMULATED-nox
    timeout: 60 s
    channels: [{gas: NOx, unit: ppb}]
  - {name: co, protocol: c-link, id: 48, tcp: SIMULATED-co, timeout: 60 s, channels: [{gas: CO}]}
  - name: diluents
    protocol: ak
    tcp: SIMULATED-diluents
    timeout: 60 s
    channels: [{gas: O2, read: 1, unit: "%"}, {gas: CO2, read: 2, unit: "%"}]
  - {name: balance, protocol: mt-sics, tcp: SIMULATED-balance, timeout: 60 s}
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
  CO2:
    zero: {certified: 0}
    mid: {certified: 9.95, cylinder: CO2-M, certification: epa-protocol, expires: 2028-06-30}
    high: {certified: 18.1, cylinder: CO2-H, certification: epa-protocol, expires: 2028-06-30}
test:
  id: simulated-day
  regulator: carb
  source:
    facility: Simulated Steam Plant
    unit: Simulated boiler
    fuel: natural-gas
    stack: {shape: circular, diameter: 48 in}
  analyzers:
    - {gas: NOx, unit: ppm, range: 100, converterEfficiency: 96.5 %, interference: 0.4}
    - {gas: CO, unit: ppm, range: 50, interference: 0.3}
    - {gas: O2, unit: "%", range: 10, interference: 0.02}
    - {gas: CO2, unit: "%", range: 20, interference: 0.05}
eachRun:
  moisture:
    procedure: reference
    barometricPressure: 29.85 inHg
    meterFactor: 0.998
    balanceCheck: {certified: 500.0 g}
