# Table numbers, from an open-source driver. Manuals differ on whether number 1 travels as
# address 0 or 1, so the plan must give addressShift.
title: Thermo 42i
registers: input
wordOrder: low-first
baseUnsettled: true
values:
  NO: {address: 1}
  NO2: {address: 3}
  NOx: {address: 5}
  NOx-low: {address: 15}
  NOx-high: {address: 25}
flags:
  - {address: 3, name: service mode, makes: invalid}
  - {address: 5, name: zero mode, makes: calibrating}
  - {address: 6, name: span mode, makes: calibrating}
  - {address: 11, name: general alarm, makes: good}
