# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedSgd
releases: [9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  paramsRef: { type: tensors, direction: inout, rank: 0..8, formats: public, const: true, dtypes: floats }
  gradsRef: { type: tensors, direction: inout, rank: 0..8, formats: public, const: true, dtypes: floats }
  momentumBufferListOptionalRef:
    type: tensors
    direction: inout
    rank: 0..8
    formats: public
    const: true
    dtypes: floats
  gradScaleOptional: { type: tensor, optional: true, formats: public, dtypes: floats }
  weightDecay: float
  momentum: float
  lr: float
  dampening: float
  nesterov: bool
  maximize: bool
  isFirstStep: bool
changes:
  9.2.0-beta.2: { products: from-a2 }
unread:
  - '9.1.0 aclnnFusedSgd.md:137: the rank of gradScaleOptional'
