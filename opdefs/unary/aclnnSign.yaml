# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSign
summary: Gives -1, 0 or 1 according to the sign of each element.
extends: unary
rename: { out: result }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: any, dtypes: [floatsPastTraining, float64, indices, bool, complexes] }
  result: { type: tensor, direction: out, defaultDtype: self.dtype }
rules:
  - { use: 'sameDtype(result, self)', when: 'self.dtype !== bfloat16' }
  - accept: self.empty
  - use: receivesDtype(result, self.dtype)
