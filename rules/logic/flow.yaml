situations:
  site-without-flow: no run has a velocity traverse
  swirl-expected: the site follows equipment that makes the gas swirl
  standard-pitot: the pitot is a standard one
  calibrated-pitot: the pitot is a Type S with a calibration of its own
  baseline-pitot: the pitot is a Type S with no calibration of its own
  sensitive-gauge: a more sensitive gauge was used
  flow-not-stated: the run states no flow besides the traversed one
