# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGeGluV3Backward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  gradOutput: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  self: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  gelu: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  dim: int64
  approximate: int64
  activateLeft: bool
  gradInput: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0: { products: [atlas-inference, atlas-a2, ascend-950] }
