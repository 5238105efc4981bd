# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransConvolutionWeight
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  weightIn: { type: tensor, rank: 4, formats: NCHW, dtypes: floats }
  transposed: bool
  groups: { type: int64, const: true }
  weightOut: { type: tensor, direction: out, rank: 4, formats: NCHW, dtypes: float16, storedAs: FRACTAL_Z }
