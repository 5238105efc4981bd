# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleBicubic2dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOut: { type: tensor, rank: 4, formats: public, dtypes: floats }
  outputSize: ints
  inputSize: ints
  alignCorners: { type: bool, const: true }
  scalesH: double
  scalesW: double
  gradInput: { type: tensor, direction: out, rank: 4, formats: public, dtypes: floats }
