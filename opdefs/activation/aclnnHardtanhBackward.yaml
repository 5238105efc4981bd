# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHardtanhBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  gradOutput: { type: tensor, rank: 0..8, formats: public, dtypes: { all: floats, atlas-200i-a2: [+bfloat16] } }
  self: { type: tensor, rank: 0..8, formats: public, dtypes: { all: floats, atlas-200i-a2: [+bfloat16] } }
  min: { type: scalar, dtypes: { all: floats, atlas-200i-a2: [+bfloat16] } }
  max: { type: scalar, dtypes: { all: floats, atlas-200i-a2: [+bfloat16] } }
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes: { all: floats, atlas-200i-a2: [+bfloat16] }
