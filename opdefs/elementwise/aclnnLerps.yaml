# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLerps
summary: Interpolates linearly from self towards end by a scalar weight, as self + weight * (end - self).
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: floats, overwritable: true, note: The result where weight is 0. }
  end: { type: tensor, dtypes: floats, dtype: self.dtype, overwritable: true, note: The result where weight is 1. }
  weight: scalar
  out:
    type: tensor
    direction: out
    dtypes: [floats, float64]
    defaultDtype: self.dtype
    shape: broadcast(self.shape, end.shape)
rules:
  - use: broadcasts(end, self)
  - when: '!(self.contiguous && end.contiguous && out.contiguous)'
    require: max(self.rank, end.rank) <= 8
    message: self has {self.rank} axes and end has {end.rank}, but at most 8 are allowed where a tensor is not contiguous
