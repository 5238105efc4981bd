# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearestExact1dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: { type: tensor, rank: 3, formats: public, dtypes: floats }
  outputSize: ints
  inputSize: ints
  scales: double
  out: { type: tensor, direction: out, rank: 3, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
