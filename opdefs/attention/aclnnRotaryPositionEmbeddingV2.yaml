# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRotaryPositionEmbeddingV2
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  x: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  cos: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  sin: { type: tensor, rank: 3..4, formats: public, dtypes: floats }
  mode: int64
  rotate: { type: tensor, rank: 2, formats: public, dtypes: floats }
  out: { type: tensor, direction: out, rank: 3..4, formats: public, dtypes: floats, dtype: x.dtype, contiguous: true }
changes:
  8.5.0:
    params:
      rotate: { dtypes: [-float32, -float16] }
      out: { rank: 4 }
  9.0.0:
    params:
      out: { rank: 4 }
unread:
  - "9.1.0 aclnnRotaryPositionEmbeddingV2.md:216,217,313: a note on one product's dtypes"
  - '9.1.0 aclnnRotaryPositionEmbeddingV2.md:246,251,256: error conditions that are not rules yet'
