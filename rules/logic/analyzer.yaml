situations:
  series: the reading is a series of values
  dry-basis: the analyzer reads dry gas
  zero-gas: the gas is a zero gas
  superseded-check: the bias check counts for no run
  minor-no2: NO2 is shown to be too small a share of NOx to need a converter
  low-span: the calibration span is between the very-low-span and low-span constants
  very-low-span: the calibration span is under the very-low-span constant
  points-unknown: the number of sampling points is not recorded
  full-traverse: the run samples at the full number of traverse points
  short-traverse: the run samples at no fewer points than a short traverse has
  audit-traverse: the run serves only a monitor's audit, and samples at the points of its measurement line
  tested-by-another: another analyzer was tested for stratification
  no-failed-check: no bias or drift check failed before the run
  adjusted-in-run: the adjustment was made during the run
