# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConvertWeightToINT4Pack
summary: Packs a matrix of 4-bit values, held one to an element, for the weight-quantized matmuls.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  weight: { type: tensor, rank: 2..3, formats: ND, dtypes: [int32, float32], usedInPhase1: true, note: 'int4 values as int32, or float4 values as float32.' }
  weightInt4Pack:
    type: tensor
    direction: out
    rank: 2..3
    formats: [ND, FRACTAL_NZ]
    dtypes: [int32, int4, float32, float4_e2m1]
    defaultShape: withSize(weight.shape, -1, ceilDiv(weight.shape[-1], 8))
    defaultDtype: weight.dtype
    usedInPhase1: true
    note: A 32-bit element holds eight values.
let:
  perElement: bits(weightInt4Pack.dtype) / 4
rules:
  - use: fusedContiguous(weight)
  - use: fusedContiguous(weightInt4Pack)
  - use: 'fusedDtypes(weightInt4Pack, weight.dtype === int32 ? [int32, int4] : [float32, float4_e2m1])'
  - require: weight.shape[-1] % max(perElement, 2) === 0
    message: weight has shape {weight.shape}, but its last size must be a multiple of {max(perElement, 2)}
  - require: weightInt4Pack.shape.slice(-2) === [weight.shape[-2], weight.shape[-1] / perElement]
    message: weightInt4Pack has shape {weightInt4Pack.shape}, but must end in {[weight.shape[-2], weight.shape[-1] / perElement]}
