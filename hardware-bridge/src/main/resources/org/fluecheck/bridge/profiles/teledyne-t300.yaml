# Wire addresses, the readings from the manual and the flags from an open-source driver.
# The listed unit is ppm (% for the O2 and CO2 options); check it against the display.
title: Teledyne API T300
registers: input
wordOrder: high-first
values:
  CO: {address: 18}
  CO-range-2: {address: 20}
  O2: {address: 100}
  CO2: {address: 200}
flags:
  - {address: 14, name: concentration invalid, makes: invalid}
  - {address: 15, name: zero calibration, makes: calibrating}
  - {address: 16, name: span calibration, makes: calibrating}
  - {address: 17, name: multipoint calibration, makes: calibrating}
  - {address: 18, name: system warning, makes: good, inverted: true}
