# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIsClose
summary: Tests abs(self - other) <= atol + rtol * abs(other) for each pair of elements, with broadcasting.
extends: binary
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [reals, bool] }
  other: { type: tensor, dtype: self.dtype }
  rtol: { type: double, default: 1.0e-5, note: The tolerance relative to other. }
  atol: { type: double, default: 1.0e-8, note: The absolute tolerance. }
  equalNan: { type: bool, default: false, note: Whether two NaNs count as close. }
  out: { type: tensor, direction: out, dtype: bool }
rules:
  - use: out.shape
  - accept: self.empty || other.empty
  - { use: out.dtype, status: 561103 }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      equalNan: { cName: equal_nan }
