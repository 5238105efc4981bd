# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDot
summary: Computes the inner product of two vectors.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 1, dtypes: [floats, int8, int32, uint8] }
  tensor: { type: tensor, rank: 1, dtypes: [floats, int8, int32, uint8], shape: self.shape, dtype: self.dtype }
  out: { type: tensor, direction: out, shape: '[]', dtype: self.dtype }
