id: carb
name: California Air Resources Board
methods:
  test: general
