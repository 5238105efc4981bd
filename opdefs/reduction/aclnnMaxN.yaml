# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxN
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  tensors: { type: tensors, rank: 0..8, formats: public, dtypes: [floats, indices, int8] }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: [floats, indices, int8] }
changes:
  8.1.RC1, 8.5.0:
    params:
      tensors: { dtypes: { ascend-950: [+uint8] } }
      out: { dtypes: { ascend-950: [+uint8] } }
