# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDropoutDoMask
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: { all: floats, atlas-inference: [+bfloat16] } }
  mask: { type: tensor, rank: 0..8, formats: public, dtypes: uint8 }
  prob: double
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes: { all: floats, atlas-inference: [+bfloat16] }
changes:
  8.1.RC1, 8.5.0:
    params:
      mask: { rank: 1..8 }
