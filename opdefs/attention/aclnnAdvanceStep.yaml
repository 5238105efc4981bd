# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdvanceStep
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  inputTokens: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  sampledTokenIds: { type: tensor, rank: 2, formats: public, dtypes: int64 }
  inputPositions: { type: tensor, direction: inout, rank: 2, formats: public, const: true, dtypes: int64 }
  seqLens: { type: tensor, direction: inout, rank: 1, formats: public, const: true, dtypes: int64 }
  slotMapping: { type: tensor, direction: inout, rank: 1, formats: public, const: true, dtypes: int64 }
  blockTables: { type: tensor, rank: 2, formats: public, dtypes: int64 }
  numSeqs: int64
  numQueries: int64
  blockSize: int64
changes:
  9.2.0-beta.2: { products: from-a2 }
