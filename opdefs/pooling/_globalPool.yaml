# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: globalPool
params:
  self: { type: tensor, rank: 4..8, formats: [ND, NCHW, NCDHW] }
  out: { type: tensor, direction: out, shape: 'self.shape.map((size, at) => at < 2 ? size : 1)', dtype: self.dtype }
rules:
  - use: sameFormat(out, self)
