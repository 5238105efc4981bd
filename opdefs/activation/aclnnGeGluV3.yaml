# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGeGluV3
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: floats }
  dim: int64
  approximate: int64
  activateLeft: bool
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: floats }
  outGelu: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0: { products: [atlas-inference, atlas-a2, ascend-950] }
