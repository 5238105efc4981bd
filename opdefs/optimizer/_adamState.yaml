# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: adamState
params:
  varRef: { type: tensor, direction: inout, dtypes: floats, note: The weights. }
  mRef: { type: tensor, direction: inout, shape: varRef.shape, note: The running mean of the gradient. }
  vRef: { type: tensor, direction: inout, shape: varRef.shape, note: The running mean of its square. }
  grad: { type: tensor, shape: varRef.shape }
