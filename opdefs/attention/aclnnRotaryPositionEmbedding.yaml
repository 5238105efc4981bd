# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRotaryPositionEmbedding
releases: [8.5.0.alpha001]
products: a2-a3
params:
  x: { type: tensor, rank: 4, formats: public, dtypes: floats }
  cos: { type: tensor, rank: 4, formats: public, dtypes: floats }
  sin: { type: tensor, rank: 4, formats: public, dtypes: floats }
  mode: int64
  out: { type: tensor, direction: out, rank: 4, formats: public, dtypes: floats }
unread:
  - '8.5.0.alpha001 aclnnRotaryPositionEmbedding.md:354: the second side of a merge conflict'
