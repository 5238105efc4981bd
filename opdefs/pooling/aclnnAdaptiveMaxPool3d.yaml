# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveMaxPool3d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 4..5, formats: [NCHW, NCDHW], dtypes: floats }
  outputSize: ints
  outputOut: { type: tensor, direction: out, rank: 4..5, formats: [NCHW, NCDHW], dtypes: floats }
  indicesOut:
    type: tensor
    direction: out
    rank: 4..5
    formats: [NCHW, NCDHW]
    dtypes: { all: int32, ascend-950: [+int64] }
