# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNanToNum
summary: Replaces NaN and the infinities with given numbers.
extends: unaryKeepingDtype
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, dtypes: [floats, integers, bool] }
  nan: { type: float, default: 0, note: Replaces NaN. }
  posinf: { type: float, note: Replaces positive infinity. PyTorch uses the dtype's largest finite value. }
  neginf: { type: float, note: Replaces negative infinity. PyTorch uses the dtype's lowest finite value. }
  out: { type: tensor, direction: out }
