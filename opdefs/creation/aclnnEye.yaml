# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEye
summary: Makes a matrix with ones on the diagonal and zeros elsewhere.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  n: { type: int64, note: The number of rows. }
  m: { type: int64, note: The number of columns. }
  out: { type: tensor, direction: out, dtypes: [floats, integers, bool], shape: '[n, m]', defaultDtype: float32, contiguous: true }
rules:
  - use: atLeast(n, 0)
  - use: atLeast(m, 0)
