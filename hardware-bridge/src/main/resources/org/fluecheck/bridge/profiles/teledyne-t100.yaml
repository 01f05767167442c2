# Wire addresses, the flags from the manual and most readings from an open-source driver.
# The listed unit is ppb (% for the O2 and CO2 options); check it against the display.
title: Teledyne API T100
registers: input
wordOrder: high-first
values:
  SO2: {address: 22}
  SO2-range-2: {address: 24}
  O2: {address: 100}
  CO2: {address: 200}
flags:
  - {address: 15, name: concentration invalid, makes: invalid}
  - {address: 16, name: zero calibration, makes: calibrating}
  - {address: 17, name: span calibration, makes: calibrating}
  - {address: 18, name: multipoint calibration, makes: calibrating}
  - {address: 19, name: system warning, makes: good, inverted: true}
