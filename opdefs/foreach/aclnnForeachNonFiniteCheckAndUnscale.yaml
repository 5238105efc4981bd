# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachNonFiniteCheckAndUnscale
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  scaledGrads:
    type: tensors
    direction: inout
    rank: 0..8
    formats: public
    const: true
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
  foundInf: { type: tensor, direction: inout, rank: 0..8, formats: public, const: true, dtypes: float32 }
  invScale: { type: tensor, rank: 0..8, formats: public, dtypes: float32 }
changes:
  8.5.0: { products: [atlas-inference, atlas-a2, ascend-950] }
