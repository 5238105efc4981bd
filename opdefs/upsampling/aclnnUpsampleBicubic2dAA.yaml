# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleBicubic2dAA
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 4, formats: public, dtypes: floats }
  outputSize: ints
  alignCorners: { type: bool, const: true }
  scalesH: { type: double, const: true }
  scalesW: { type: double, const: true }
  out: { type: tensor, direction: out, rank: 4, formats: public, dtypes: floats }
