situations:
  reference-procedure: the train followed the reference procedure
  approximation: the train followed the approximation procedure
  moisture-not-built-on: the run has no wet reading and no velocity traverse that need its moisture
  moisture-without-pollutant: no pollutant was measured in the run
  saturated-stream: the stream is stated to be saturated or laden with droplets
  unsaturated-stream: the stream is not stated to be saturated or laden with droplets
  leak-corrected: the metered volume has been corrected for the leak
  lower-meter-factor: the volume is calculated with the lower of the meter factors before and after the test
