# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMinN
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  tensors:
    type: tensors
    rank: 0..8
    formats: public
    dtypes: { all: [floats, indices, int8], ascend-950: [+uint8] }
  out: { type: tensor, direction: out, formats: public, dtypes: { all: [floats, indices, int8], ascend-950: [+uint8] } }
