# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMv
summary: Multiplies a matrix by a vector.
extends: matrixProduct
rename: { mat2: vec }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 2, dtypes: floats }
  vec: { type: tensor, rank: 1, dtypes: floats }
  out: { type: tensor, direction: out, dtypes: floats, shape: '[self.shape[0]]', dtype: vec.dtype }
  cubeMathType: int8
rules:
  - { use: 'sameDtype(self, vec)', when: '!self.empty' }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { a2-a3: [-bfloat16] } }
      vec: { dtypes: { a2-a3: [-bfloat16] } }
      out: { dtypes: { a2-a3: [-bfloat16] } }
