# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeFinalizeRoutingV3
releases: [9.1.0]
products: [atlas-inference, from-a2]
params:
  expandedX:
    type: tensor
    rank: 2..3
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
    sizes: [[_, H], [E, C, H]]
  expandedRowIdx: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  x1Optional:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
  x2Optional:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
  biasOptional:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
    sizes: [E, H]
  scalesOptional:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
  expertIdxOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int32 }
  xOptional:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
    sizes: [_, H]
  a1Optional:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
    sizes: [_, H]
  a2Optional:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
    sizes: [_, H]
  vOptional:
    type: tensor
    optional: true
    rank: 2
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
    sizes: [_, H]
  dropPadMode: int64
  zeroExpertRange: ints
  copyExpertRange: ints
  constantExpertRange: ints
  out:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
    dtype: expandedX.dtype
    contiguous: true
unread:
  - '9.1.0 aclnnMoeFinalizeRoutingV3.md:307,312: error conditions that are not rules yet'
