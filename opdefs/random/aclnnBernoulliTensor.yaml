# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBernoulliTensor
summary: Draws 1 or 0, with a probability for each element.
extends: bernoulli
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: tensor
  prob: { type: tensor, rank: 0..8, formats: public, dtypes: [floats, float64], note: The probabilities of 1. }
  seed: int64
  offset: int64
  out: { type: tensor, direction: out }
rules:
  - { use: 'receivesFormat(out, self)', when: '!self.empty && !prob.empty', id: outFormat }
