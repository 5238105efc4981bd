# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: dropoutGrad
extends: dropoutScaling
params:
  input: { type: tensor, note: The gradient of the forward result. }
  mask: { type: tensor, dtypes: uint8, note: The forward op's bit mask. }
  scale: { type: double, note: 'Multiplies the kept elements: 1 / (1 - p).' }
rules:
  - use: dropoutMaskFor(mask, input.numel)
example: { input: 'float32[2, 3]', mask: 'uint8[16]', scale: 2 }
