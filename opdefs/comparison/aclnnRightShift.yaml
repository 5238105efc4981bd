# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRightShift
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, unsigned] }
  shiftBits: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, unsigned] }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: [integers, unsigned] }
