# Table numbers, from an open-source driver. Manuals differ on whether number 1 travels as
# address 0 or 1, so the plan must give addressShift.
# Its flags lie one lower than the other models', so flagShift may have to differ.
title: Thermo 43i
registers: input
wordOrder: low-first
baseUnsettled: true
values:
  SO2: {address: 1}
  SO2-low: {address: 7}
  SO2-high: {address: 13}
flags:
  - {address: 2, name: service mode, makes: invalid}
  - {address: 4, name: zero mode, makes: calibrating}
  - {address: 5, name: span mode, makes: calibrating}
  - {address: 9, name: general alarm, makes: good}
