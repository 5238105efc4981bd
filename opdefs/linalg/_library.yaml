# yaml-language-server: $schema=../opdef.schema.json
format: 1
dtypeSets:
  exactLinalgDtypes: [float32, float64, complexes]
checks:
  squareMatrices(x):
    - require: x.rank >= 2 && x.shape[-1] === x.shape[-2]
      message: '{name(x)} has shape {x.shape}, but must hold square matrices'
