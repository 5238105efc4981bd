# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddLora
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, atlas-a2]
params:
  y: { type: tensor, rank: 2, formats: public, dtypes: float16 }
  x: { type: tensor, rank: 2, formats: public, dtypes: float16 }
  weightB: { type: tensor, rank: 4, formats: [public, FRACTAL_NZ], dtypes: float16 }
  indices: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  weightAOptional: { type: tensor, optional: true, formats: [public, FRACTAL_NZ], dtypes: float16 }
  layerIdx: int64
  scale: double
  yOffset: int64
  ySliceSize: int64
  out: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: float16 }
