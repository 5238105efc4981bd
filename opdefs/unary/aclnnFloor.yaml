# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFloor
summary: Rounds each element down to a whole number.
extends: unaryKeepingDtype
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: [reals, unsigned], formats: public }
  out: { type: tensor, direction: out, formats: public }
rules:
  - { use: 'receivesFormat(out, self)', when: '!self.empty && isInteger(self.dtype)', id: outFormat }
