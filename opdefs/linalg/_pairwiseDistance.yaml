# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: pairwiseDistance
params:
  self: { type: tensor, rank: 2, dtypes: [float16, float32] }
  out: { type: tensor, direction: out, shape: '[(self.shape[0] * max(self.shape[0] - 1, 0)) / 2]', dtype: self.dtype }
