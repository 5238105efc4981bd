# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLinalgVectorNorm
summary: Computes a vector norm along the given axes.
extends: reduceAxes
rename: { dim: dims, keepDim: keepDims }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-200i-a2, from-a2]
params:
  self: { type: tensor, dtypes: { all: reducible, ascend-950: floats } }
  ord: { type: scalar, default: 2, note: The order of the norm. }
  dims: ints
  keepDims: bool
  dtype: { type: dtype, const: true, dtypes: { all: reducible, ascend-950: floats }, note: The dtype of the result. }
  out: { type: tensor, direction: out, shape: reduced, dtype: dtype }
rules:
  - require: dtype === self.dtype || dtype === float32
    message: dtype is {dtype}, but must be float32 or that of self, {self.dtype}
    products: ascend-950
