# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnXlog1py
summary: Computes x * log(1 + y), and 0 where x is 0, with broadcasting.
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 0..8, dtypes: floats, formats: public, overwritable: true }
  y: { type: tensor, rank: 0..8, dtype: x.dtype, formats: public, overwritable: true }
  z:
    type: tensor
    direction: out
    const: true
    rank: 0..8
    dtype: x.dtype
    formats: public
    shape: broadcast(x.shape, y.shape)
rules:
  - accept: x.empty || y.empty
  - { use: 'broadcasts(y, x)', status: 561103 }
  - { use: z.shape, status: 561103 }
