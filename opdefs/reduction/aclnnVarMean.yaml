# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnVarMean
summary: Computes the variance and the mean along the given axes.
extends: spread
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self:
    type: tensor
    dtypes: &dtypes { all: [float16, float32], ascend-950: [+bfloat16] }
  dim: ints
  correction: int64
  keepdim: bool
  varOut: { type: tensor, direction: out, dtypes: *dtypes, shape: reduced, defaultDtype: self.dtype }
  meanOut: { type: tensor, direction: out, dtypes: *dtypes, shape: reduced, defaultDtype: self.dtype }
