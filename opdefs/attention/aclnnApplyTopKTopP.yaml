# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyTopKTopP
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  logits: { type: tensor, rank: 2, formats: public, dtypes: floats }
  p: { type: tensor, rank: 1, formats: public, dtypes: floats }
  k: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: floats }
