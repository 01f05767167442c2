# Table numbers, from an open-source driver. Manuals differ on whether number 1 travels as
# address 0 or 1, so the plan must give addressShift.
# The register may hold ppb while the display shows ppm.
title: Thermo 48i
registers: input
wordOrder: low-first
baseUnsettled: true
values:
  CO: {address: 1}
  CO-low: {address: 3}
  CO-high: {address: 5}
flags:
  - {address: 3, name: service mode, makes: invalid}
  - {address: 5, name: zero mode, makes: calibrating}
  - {address: 6, name: span mode, makes: calibrating}
  - {address: 8, name: general alarm, makes: good}
