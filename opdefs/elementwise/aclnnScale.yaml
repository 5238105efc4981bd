# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScale
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  x: { type: tensor, rank: 0..8, formats: public, dtypes: { all: floats, atlas-inference: [+bfloat16] } }
  scale: { type: tensor, rank: 0..8, formats: public, dtypes: { all: floats, atlas-inference: [+bfloat16] } }
  bias:
    type: tensor
    optional: true
    rank: 0..8
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
  axis: int64
  numAxes: int64
  scaleFromBlob: bool
  y:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
changes:
  9.2.0-beta.2: { products: [atlas-inference, from-a2] }
