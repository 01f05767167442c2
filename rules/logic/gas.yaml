situations:
  not-for-correction: the analysis is not said to be for a correction factor or excess air
  grab-sample: the gas was taken as grab samples
  single-point-bag: the bag was filled at a single point
  every-analysis-counts: each analysis is of a grab sample that needs no replicate
  fyrite: the analyzer is a Fyrite
  lean-gas: the three analyses are low in CO2 or high in O2
  ordinary-gas: the gas is neither low in CO2 nor high in O2
  after-sampling: the leak check was made after sampling
  overnight-check: the bag stood overnight
  leak-rate-measured: the train was checked by its leak rate
  gas-removed: the process removes CO2 or O2 other than by combustion
  oxygen-enriched: the combustion air is enriched with oxygen
  co2-added: the process adds CO2
  no-fuel-factor: the fuel varies too much to have a fuel factor
  co2-scrubbed: a water or basic slurry scrubber takes out CO2
  from-analyzers: the fuel factor rests on a continuous analyzer
