# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearestExact3dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOut: { type: tensor, rank: 5, formats: [NDHWC, NCDHW], dtypes: floats }
  outputSize: ints
  inputSize: ints
  scalesD: double
  scalesH: double
  scalesW: double
  gradInput: { type: tensor, direction: out, rank: 5, formats: [NDHWC, NCDHW], dtypes: floats }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
