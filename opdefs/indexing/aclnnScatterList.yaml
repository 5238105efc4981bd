# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterList
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  varRef:
    type: tensors
    direction: inout
    rank: 0..8
    formats: public
    dtypes: [floats, int8, int32, uint8, int16, uint16, uint32]
  indice: { type: tensor, rank: 0..8, formats: public, dtypes: indices }
  updates: { type: tensor, rank: 0..8, formats: public, dtypes: [floats, int8, int32, uint8, int16, uint16, uint32] }
  maskOptional: { type: tensor, optional: true, rank: 0..8, formats: public, dtypes: uint8 }
  reduceOptional: { type: string, optional: true, const: false }
  axis: int64
changes:
  9.0.0:
    params:
      varRef: { cName: var }
      indice: { cName: indices }
      maskOptional: { cName: mask }
      reduceOptional: { cName: reduce }
  9.2.0-beta.2: { products: from-a2 }
