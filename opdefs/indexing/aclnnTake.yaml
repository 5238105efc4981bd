# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTake
summary: Picks elements at positions in the flattened tensor.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: [gatherable, unsigned], formats: public }
  index: { type: tensor, rank: 0..8, dtypes: indices, formats: public }
  out: { type: tensor, direction: out, formats: public, shape: index.shape, dtype: self.dtype }
rules:
  - when: '!index.empty'
    use: notEmpty(self)
