# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransQuantParamV2
summary: Packs float32 scales and offsets into the 64-bit words that the quantized matmuls read.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  scale: { type: tensor, rank: 1..2, formats: ND, dtypes: float32 }
  offset: { type: tensor, optional: true, rank: 1..2, formats: ND, dtypes: float32, note: 'Rounded, and clamped to -256 to 255.' }
  out:
    type: tensor
    direction: out
    const: true
    formats: ND
    dtypes: packedScales
    defaultShape: 'offset !== null && scale.rank === 1 ? [max(scale.numel, offset.numel)] : scale.shape'
    defaultDtype: uint64
    contiguous: true
rules:
  - use: notEmpty(scale)
  - { use: 'fusedShape(scale, [1, scale.shape[1]])', when: scale.rank === 2, products: before-950 }
  - use: notEmpty(offset)
  - { use: 'fusedShape(offset, [1, offset.shape[1]])', when: offset.rank === 2 }
  - { use: 'fusedShapes(offset, [[1], [scale.shape[0]]])', when: 'offset.rank === 1 && scale.shape[0] > 1' }
