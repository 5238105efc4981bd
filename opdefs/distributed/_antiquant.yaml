# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: antiquant
params:
  antiquantScale: { type: tensor, dtype: x1.dtype, note: 'Scales x2: as a whole, by column, or by group and column.' }
  antiquantOffset: { type: tensor, optional: true, dtype: x1.dtype, note: Added to x2 before it is scaled. }
  antiquantGroupSize: { type: int64, default: 0, note: 'How many rows of x2 share a scale, or 0 for all.' }
rules:
  - require: k === 0 || antiquantGroupSize === 0 || (antiquantGroupSize > 0 && antiquantGroupSize % 32 === 0 && antiquantGroupSize < k)
    param: antiquantGroupSize
    message: antiquantGroupSize is {antiquantGroupSize}, but must be 0, or a multiple of 32 below k = {k}
  - use: 'fusedShapes(antiquantScale, antiquantGroupSize === 0 ? [[1], [n], [1, n]] : [[ceilDiv(k, antiquantGroupSize), n]])'
    when: '!tiled && k > 0'
  - { use: 'sameShape(antiquantOffset, antiquantScale)', when: '!tiled && k > 0' }
