# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSigmoid
summary: Computes 1 / (1 + exp(-x)).
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, dtypes: [reals, bool, complexes], overwritable: true }
  out:
    type: tensor
    direction: out
    dtypes: [floats, bfloat16, float64, complexes]
    shape: self.shape
    defaultDtype: toFloat(self.dtype)
