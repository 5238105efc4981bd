# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogSumExp
summary: Computes the logarithm of the summed exponentials along the given axes.
extends: reduceAxes
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [floats, integers, bool] }
  dim: ints
  keepDim: bool
  out: { type: tensor, direction: out, dtypes: floats, shape: reduced, defaultDtype: toFloat(self.dtype) }
