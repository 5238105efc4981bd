# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransConvolutionWeight
summary: Converts a 2D convolution's weight to the tiles that the matrix unit reads.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  weightIn: { type: tensor, rank: 4, formats: NCHW, dtypes: floats }
  transposed: { type: bool, default: false, note: Must be false. }
  groups: { type: int64, const: true, default: 1 }
  weightOut:
    type: tensor
    direction: out
    formats: NCHW
    storedAs: FRACTAL_Z
    dtypes: float16
    note: Has weightIn's shape, and room for the tiles; see calculateConvolutionWeightSize.
rules:
  - use: equal(transposed, false)
  - require: groups !== 0
    message: groups is {groups}, but must be at least 1
  - require: weightOut.contiguous
    message: weightOut has strides {weightOut.strides}, but must be contiguous
  - require: weightIn.empty === weightOut.empty
    message: weightIn has shape {weightIn.shape} and weightOut has {weightOut.shape}, but only one of them is empty
