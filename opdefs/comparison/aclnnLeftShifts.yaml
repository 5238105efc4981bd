# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLeftShifts
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, unsigned] }
  shiftBits: { type: scalar, dtypes: [integers, unsigned] }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: [integers, unsigned] }
