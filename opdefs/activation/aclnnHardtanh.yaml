# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHardtanh
summary: Clamps each element between two bounds.
extends: activation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: reals, overwritable: true }
  clipValueMin: { type: scalar, dtypes: reals, default: -1 }
  clipValueMax: { type: scalar, dtypes: reals, default: 1 }
  out: { type: tensor, direction: out }
rules:
  # An integer lower bound has both bounds compared as integers.
  - require: '!(clipValueMin.value > (isInteger(clipValueMin.dtype) ? trunc(clipValueMax.value) : clipValueMax.value))'
    message: clipValueMin is {clipValueMin.value}, which is above clipValueMax, {clipValueMax.value}
  - accept: self.empty
  - use: receivesFormat(out, self)
