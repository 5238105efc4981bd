# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFakeQuantPerTensorAffineCachemask
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [float32, float16] }
  scale: { type: tensor, rank: 1, formats: public, dtypes: [float32, float16] }
  zeroPoint: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  fakeQuantEnabled: float
  quantMin: int64
  quantMax: int64
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: [float32, float16] }
  mask: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: bool }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      fakeQuantEnabled: { cName: fakeQuantEnbled }
