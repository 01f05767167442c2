id: epa
name: US Environmental Protection Agency
methods:
  test: general
