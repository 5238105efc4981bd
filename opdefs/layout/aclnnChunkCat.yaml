# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnChunkCat
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  tensors: { type: tensors, rank: 1..8, formats: public, dtypes: floats }
  dim: int64
  numChunks: int64
  out: { type: tensor, direction: out, formats: public, dtypes: floats }
changes:
  9.0.0: { products: a2-a3 }
