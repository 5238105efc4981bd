# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAscendAntiQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  x: { type: tensor, rank: 0..8, formats: public, dtypes: { all: int8, a2-a3: [+int32, +int4] } }
  scale: { type: tensor, rank: 1..8, formats: public, dtypes: { all: float32, a2-a3: [+bfloat16] } }
  offset: { type: tensor, rank: 1..8, formats: public, dtypes: { all: float32, a2-a3: [+bfloat16] } }
  dstType: int64
  sqrtMode: bool
  y:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    const: true
    dtypes: { all: float16, a2-a3: [+bfloat16] }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      scale: { rank: 1 }
      offset: { rank: 1 }
unread:
  - "9.1.0 aclnnAscendAntiQuant.md:181: a note on one product's dtypes"
