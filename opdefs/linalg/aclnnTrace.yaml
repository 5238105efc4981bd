# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTrace
summary: Sums the diagonal of a matrix.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self: { type: tensor, rank: 2, dtypes: [reals, complexes, bool] }
  out:
    type: tensor
    direction: out
    shape: '[]'
    dtype: 'isFloat(self.dtype) || isComplex(self.dtype) ? self.dtype : int64'
changes:
  9.2.0-beta.2:
    products: servers
