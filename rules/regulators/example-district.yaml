# An example of a regulator of your own. No such district exists.
id: example-district
name: Example Air District (not a real regulator)
extends: carb
example: true
