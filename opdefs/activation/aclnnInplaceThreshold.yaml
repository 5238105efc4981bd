# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceThreshold
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef: { type: tensor, direction: inout, formats: public, dtypes: [integers, floats] }
  threshold: { type: scalar, dtypes: [integers, floats] }
  value: { type: scalar, dtypes: [integers, floats] }
changes:
  8.1.RC1, 8.5.0:
    products: [atlas-training, a2-a3]
    params:
      selfRef: { rank: 0..8 }
  9.0.0: { products: [atlas-training, a2-a3] }
