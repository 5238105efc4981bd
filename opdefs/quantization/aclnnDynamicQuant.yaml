# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  x: { type: tensor, rank: 2..8, formats: public, dtypes: { all: float16, from-a2: [+bfloat16] } }
  smoothScalesOptional:
    type: tensor
    optional: true
    rank: 1
    formats: public
    dtypes: { all: float16, from-a2: [+bfloat16] }
  yOut:
    type: tensor
    direction: out
    rank: 2..8
    formats: public
    const: true
    dtypes: { all: int8, a2-a3: [+int32, +int4], ascend-950: [+float8s, +int32, +int4] }
  scaleOut: { type: tensor, direction: out, rank: 1..7, formats: public, const: true, dtypes: float32 }
changes:
  8.1.RC1, 8.5.0:
    products: [atlas-training, atlas-inference, atlas-a2, ascend-950]
    params:
      yOut: { dtypes: { atlas-a2: [-int32] } }
      scaleOut: { rank: 0..7 }
