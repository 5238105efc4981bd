# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAscendQuantV3
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x: { type: tensor, rank: 1..8, formats: [public, FRACTAL_NZ], dtypes: floats }
  scale: { type: tensor, rank: 1..8, formats: [public, FRACTAL_NZ], dtypes: floats }
  offset: { type: tensor, optional: true, rank: 1..8, formats: [public, FRACTAL_NZ], dtypes: floats }
  sqrtMode: bool
  roundMode: string
  dstType: int32
  axis: int32
  y:
    type: tensor
    direction: out
    rank: 1..8
    formats: [public, FRACTAL_NZ]
    const: true
    dtypes: { all: int8, a2-a3: [+int32, +int4], ascend-950: [+float8s, +int32, +int4] }
unread:
  - "9.1.0 aclnnAscendQuantV3.md:192: a note on one product's dtypes"
