# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddN
releases: [9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  tensors: { type: tensors, rank: 1..8, formats: public, dtypes: [floats, indices] }
  out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: [floats, indices] }
