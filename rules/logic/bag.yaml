situations:
  low-range-bag: the bag reads in the low range of the curve
  high-range-bag: the bag reads above the low range
  high-range-curve: the curve is at the wavelength of the high range
  unused-curve: every bag was read on another curve
