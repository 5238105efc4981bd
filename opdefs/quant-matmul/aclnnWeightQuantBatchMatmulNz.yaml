# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantBatchMatmulNz
summary: Multiplies a float matrix by a quantized one in FRACTAL_NZ tiles that is scaled back on the way.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
extends: [weightQuant, weightQuantTiling]
params:
  x: tensor
  weight: { type: tensor, formats: [FRACTAL_NZ, FRACTAL_NZ_C0_2], dtypes: [int8, int4, int32, float4_e2m1, float32] }
  antiquantScale: tensor
  antiquantOffsetOptional: tensor
  quantScaleOptional: tensor
  quantOffsetOptional: tensor
  biasOptional: tensor
  antiquantGroupSize: int
  y: { type: tensor, direction: out, const: true }
breaks:
  float4Groups: { x: 'float16[2, 192]', weight: 'float4_e2m1[192, 8] FRACTAL_NZ', antiquantScale: 'float16[2, 8]', antiquantGroupSize: 96 }
  # A generated test cannot pass a view of tiles.
  fusedContiguousOrSwapped(weight): never
  scaleOrder: never
