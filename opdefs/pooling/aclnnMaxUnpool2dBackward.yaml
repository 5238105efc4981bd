# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxUnpool2dBackward
summary: Computes the gradient of maxUnpool2d.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: { type: tensor, shape: '[...self.shape.slice(0, -2), ...outputSize]', dtype: self.dtype }
  self: { type: tensor, rank: 3..4, dtypes: [float16, float32, integers, bool], note: The input of the forward op. }
  indices: { type: tensor, dtypes: indices, shape: self.shape, note: As given to the forward op. }
  outputSize: { type: ints, note: As given to the forward op. }
  out:
    type: tensor
    direction: out
    dtypes: [float16, float32, integers, bool]
    shape: self.shape
    defaultDtype: self.dtype
rules:
  - { use: 'length(outputSize, [2])', first: true }
  - use: holds(out, self.dtype)
  - use: notEmpty(gradOutput)
    when: '!self.empty'
    breaks: { gradOutput: 'float32[1, 0, 4]', outputSize: [0, 4] }
example: { gradOutput: 'float32[1, 4, 4]', self: 'float32[1, 2, 2]', indices: 'int64[1, 2, 2]', outputSize: [4, 4] }
