# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceGtTensor
inplaceOf: aclnnGtTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  selfRef: { type: tensor, direction: inout, const: true }
  other: tensor
breaks:
  'computesIn(computed, orderedDtypes)': { $product: atlas-inference, selfRef: 'int32[2, 2]', other: 'bfloat16[2, 2]' }
