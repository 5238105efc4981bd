# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulDequant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: float16 }
  weight: { type: tensor, rank: [2, 4], formats: [public, FRACTAL_NZ], dtypes: int8 }
  weightScale: { type: tensor, rank: 1, formats: public, dtypes: [float32, int64] }
  biasOptional: { type: tensor, optional: true }
  xScaleOptional: { type: tensor, optional: true, formats: public, dtypes: floats }
  xOffsetOptional: { type: tensor, optional: true }
  smoothScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float16 }
  xQuantMode: { type: string, const: false }
  transposeWeight: bool
  out: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: float16 }
unread:
  - '9.1.0 aclnnQuantMatmulDequant.md:143: the dtypes of biasOptional'
  - '9.1.0 aclnnQuantMatmulDequant.md:163: the dtypes of xOffsetOptional'
  - '9.0.0 aclnnQuantMatmulDequant.md:123: the dtype INT of weight'
  - '9.0.0 aclnnQuantMatmulDequant.md:123: the dtypes of weight'
