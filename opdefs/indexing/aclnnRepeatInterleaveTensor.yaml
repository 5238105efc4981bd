# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRepeatInterleaveTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  repeats: { type: tensor, rank: 1, formats: public, dtypes: indices }
  outputSize: int64
  out: { type: tensor, direction: out, rank: 1, formats: public, dtypes: indices }
