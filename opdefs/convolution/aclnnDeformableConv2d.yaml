# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDeformableConv2d
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 4, formats: public, dtypes: floats }
  weight: { type: tensor, rank: 4, formats: public, dtypes: floats }
  offset: { type: tensor, rank: 4, formats: public, dtypes: floats }
  biasOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  groups: int64
  deformableGroups: int64
  modulated: bool
  out: { type: tensor, direction: out, rank: 4, formats: public, dtypes: floats }
  deformOutOptional: { type: tensor, direction: out, optional: true, rank: 4, formats: public, dtypes: floats }
