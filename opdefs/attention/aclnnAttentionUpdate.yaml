# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAttentionUpdate
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  lse: { type: tensors, rank: 1, formats: public, dtypes: float32 }
  localOut: { type: tensors, rank: 2, formats: public, dtypes: floats }
  updateType: int64
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: floats, contiguous: true }
  lseOut: { type: tensor, direction: out, optional: true, rank: 1, formats: public, dtypes: float32, contiguous: true }
changes:
  8.5.0:
    params:
      localOut: { dtypes: { atlas-a3: [-float16, -bfloat16] } }
      out: { dtypes: { atlas-a3: [-float16, -bfloat16] } }
unread:
  - '9.1.0 aclnnAttentionUpdate.md:198,201: error conditions that are not rules yet'
