# yaml-language-server: $schema=../opdef.schema.json
format: 1
aclop: Lerp
summary: Gives start + weight * (end - start), with broadcasting.
products: before-950
inputs:
  start: { dtypes: floats, overwritable: true }
  end: { dtypes: floats, overwritable: true }
  weight: { dtypes: floats, overwritable: true }
outputs:
  y: { shape: 'broadcast(start.shape, end.shape, weight.shape)', dtype: start.dtype }
rules:
  - use: sameDtype(end, start)
  - use: sameDtype(weight, start)
  - require: broadcastable(start.shape, end.shape, weight.shape)
    message: the shapes {start.shape}, {end.shape} and {weight.shape} cannot be broadcast together
