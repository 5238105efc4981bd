# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool2dWithIndices
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  ceilMode: bool
  out: { type: tensor, direction: out, rank: 3..4, formats: public, dtypes: floats }
  indices: { type: tensor, direction: out, rank: 3..4, formats: public, dtypes: indices }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { rank: 3 }
