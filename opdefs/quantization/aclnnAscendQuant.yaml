# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAscendQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  x: { type: tensor, rank: 1..8, formats: [public, FRACTAL_NZ], dtypes: floats }
  scale: { type: tensor, rank: 1..8, formats: [public, FRACTAL_NZ], dtypes: floats }
  offset: { type: tensor, optional: true, rank: 1..8, formats: [public, FRACTAL_NZ], dtypes: floats }
  sqrtMode: bool
  roundMode: string
  dstType: int32
  y:
    type: tensor
    direction: out
    rank: 1..8
    formats: [public, FRACTAL_NZ]
    const: true
    dtypes: { all: int8, a2-a3: [+int32, +int4] }
changes:
  8.1.RC1, 8.5.0:
    params:
      x: { formats: public }
      scale: { formats: public }
      offset: { formats: public }
      y: { formats: public }
unread:
  - "9.1.0 aclnnAscendQuant.md:184: a note on one product's dtypes"
