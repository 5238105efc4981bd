# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLerp
summary: Interpolates linearly from self towards end, as self + weight * (end - self).
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: floats, overwritable: true, note: The result where weight is 0. }
  end: { type: tensor, dtypes: floats, dtype: self.dtype, overwritable: true, note: The result where weight is 1. }
  weight: { type: tensor, dtypes: floats, dtype: self.dtype, overwritable: true }
  out: { type: tensor, direction: out, dtype: self.dtype, shape: 'broadcast(self.shape, end.shape, weight.shape)' }
rules:
  - use: broadcastsWithBoth(weight, self, end)
  - when: '![self, end, weight, out].every((operand) => operand.contiguous)'
    require: max(self.rank, end.rank, weight.rank) <= 8
    message: where a tensor is not contiguous, the inputs may have at most 8 axes
