# Wire addresses, from an open-source driver.
# The listed unit is ppb (% for the O2 and CO2 options); check it against the display.
title: Teledyne API T200
registers: input
wordOrder: high-first
values:
  NOx: {address: 30}
  NOx-range-2: {address: 32}
  NO: {address: 34}
  NO-range-2: {address: 36}
  NO2: {address: 38}
  NO2-range-2: {address: 40}
  O2: {address: 200}
  CO2: {address: 300}
flags:
  - {address: 17, name: concentration invalid, makes: invalid}
  - {address: 18, name: zero calibration, makes: calibrating}
  - {address: 19, name: span calibration, makes: calibrating}
  - {address: 20, name: multipoint calibration, makes: calibrating}
  - {address: 21, name: system warning, makes: good, inverted: true}
