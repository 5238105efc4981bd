# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBernoulli
summary: Draws 1 with a given probability, and otherwise 0.
extends: bernoulli
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: tensor
  prob: { type: scalar, dtypes: [floats, float64], default: 0.5, note: 'The probability of 1, as a floating-point scalar.' }
  seed: int64
  offset: int64
  out: { type: tensor, direction: out }
rules:
  - { use: randomProbability(prob.value), message: 'prob is {prob.value}, but a probability must be from 0 to 1' }
  - when: '!self.empty'
    use: 'receivesFormat(out, self)'
    products: [atlas-training, ascend-950]
    id: outFormat
