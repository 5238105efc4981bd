# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool3dWithArgmaxBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: { type: tensor, rank: 4..5, formats: public, dtypes: floats }
  self: { type: tensor, rank: 4..5, formats: public, dtypes: floats }
  indices: { type: tensor, rank: 4..5, formats: public, dtypes: { a2-a3: any, ascend-950: indices } }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  ceilMode: bool
  gradInput: { type: tensor, direction: out, rank: 4..5, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0:
    params:
      indices: { formats: NCDHW, dtypes: { a2-a3: int32 } }
      gradInput: { formats: NCDHW }
