# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool3dWithArgmax
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 4..5, formats: public, dtypes: floats }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  ceilMode: bool
  out: { type: tensor, direction: out, rank: 4..5, formats: public, dtypes: floats }
  indices: { type: tensor, direction: out, rank: 4..5, formats: public, dtypes: { a2-a3: any, ascend-950: indices } }
changes:
  8.1.RC1, 8.5.0:
    params:
      indices: { dtypes: { a2-a3: int32 } }
