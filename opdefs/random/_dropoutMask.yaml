# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: dropoutMask
params:
  shape: { type: ints, note: The shape of the tensor to be masked. }
  prob: { type: double, default: 0.5, note: The probability of dropping an element. }
  out: { type: tensor, direction: out, dtypes: uint8, defaultShape: '[dropoutMaskBytes(prod(shape))]' }
rules:
  - use: randomProbability(prob)
  - use: dropoutMaskFor(out, prod(shape))
