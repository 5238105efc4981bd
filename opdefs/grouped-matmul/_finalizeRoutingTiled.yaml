# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: finalizeRoutingTiled
extends: finalizeRouting
params:
  x1: { type: tensor, formats: ND }
  x2: { type: tensor, formats: FRACTAL_NZ, dtypes: [int8, int4] }
rules:
  - require: (sharedInput === null) === (logit === null)
    first: true
    status: 161001
    message: sharedInput is {sharedInput} and logit is {logit}, but they go together
example: { x2: 'int4[2, 192, 128] FRACTAL_NZ' }
