# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRound
summary: Rounds each element to the nearest whole number, with ties to even.
extends: unaryKeepingDtype
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: [floatsPastTraining, float64, indices], formats: public }
  out: { type: tensor, direction: out, formats: public }
rules:
  - { use: 'receivesFormat(out, self)', when: '!self.empty', id: outFormat }
