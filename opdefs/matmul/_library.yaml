# yaml-language-server: $schema=../opdef.schema.json
format: 1
checks:
  cubeMode(mode, lowest):
    - require: mode >= lowest && mode <= 4
      message: '{name(mode)} is {mode} (allowed: {lowest} to 4)'
  cubeTakesFloat32(mode, dtype):
    - require: dtype !== float32 || mode === 1 || mode === 2
      message: "{name(mode)} is {mode}, but float32 needs 'allowFp32DownPrecision' or 'useFp16' on this product"
  innerSizesAgree(a, b):
    - require: a.shape[-1] === b.shape[max(b.rank - 2, 0)]
      message: '{name(a)} has shape {a.shape} and {name(b)} has {b.shape}, whose inner sizes differ'
  batchesBroadcast(a, b):
    - require: broadcastable(a.shape.slice(0, -2), b.shape.slice(0, -2))
      message: '{name(a)} has shape {a.shape} and {name(b)} has {b.shape}, whose batch axes cannot be broadcast together'
  notFractalNz(x):
    - require: x.format !== FRACTAL_NZ
      message: '{name(x)} has format {x.format}, but must have a plain one such as ND'
  tiledMatrixNotVector(x):
    - require: x.format !== FRACTAL_NZ || (x.shape[-1] !== 1 && x.shape[-2] !== 1)
      message: '{name(x)} has shape {x.shape}, but a FRACTAL_NZ matrix cannot have just one row or column'
  likeGradient(x, grad):
    - use: sameDtype(x, grad)
    - use: sameFormat(x, grad)
    - use: sameShape(x, grad)
