situations:
  discarded-run: the audit run is not used
  low-emissions: the mean reference value is under the low-emissions share of the standard
  low-so2-standard: the SO2 standard is no higher than the low-so2-standard constant
  very-low-so2-standard: the SO2 standard is under the very-low-so2-standard constant
