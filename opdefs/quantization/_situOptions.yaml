# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: situOptions
params:
  beta: { type: float, note: The bound that SiTU puts on the activated half. }
  linearBeta: { type: float, note: The bound on the other half; none if 0 or less. }
  activateLeft: { type: bool, note: 'Whether the first half is activated, or the second.' }
  yOut: { type: tensor, direction: out, shape: 'gateHalfShape(x, -1)', contiguous: true }
rules:
  - use: notEmpty(x)
  - use: quantLastAxisDivides(x, 2)
  - require: beta !== 0
    message: beta is {beta}, but must not be zero
