# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGer
summary: Computes the outer product of two vectors.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self:
    type: tensor
    rank: 1
    dtypes: { all: [integers, complexes, float32, float16, float64, bool], ascend-950: [+bfloat16] }
  vec2:
    type: tensor
    rank: 1
    dtypes: { all: [integers, complexes, float32, float16, float64, bool], ascend-950: [+bfloat16] }
  out:
    type: tensor
    direction: out
    shape: '[self.shape[0], vec2.shape[0]]'
    defaultDtype: promote(self.dtype, vec2.dtype)
rules:
  - use: holds(out, promote(self.dtype, vec2.dtype))
  - use: out.shape
  - { use: 'formatKept(self, out)', when: '!out.empty && out.dtype === self.dtype' }
