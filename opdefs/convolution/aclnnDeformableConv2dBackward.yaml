# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDeformableConv2dBackward
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  input: { type: tensor, rank: 4, formats: NCHW, dtypes: floats }
  gradOutput: { type: tensor, rank: 4, formats: NCHW, dtypes: floats }
  offsetOut: { type: tensor, rank: 4, formats: NCHW, dtypes: floats }
  weight: { type: tensor, rank: 4, formats: NCHW, dtypes: floats }
  offset: { type: tensor, rank: 4, formats: NCHW, dtypes: floats }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  groups: int64
  deformableGroups: int64
  modulated: bool
  gradInput: { type: tensor, direction: out, rank: 4, formats: NCHW, dtypes: floats }
  gradWeight: { type: tensor, direction: out, rank: 4, formats: NCHW, dtypes: floats }
  gradOffset: { type: tensor, direction: out, rank: 4, formats: NCHW, dtypes: floats }
  gradBias: { type: tensor, direction: out, rank: 1, formats: public, dtypes: floats }
