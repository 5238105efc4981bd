# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdvanceStep
summary: Moves the decoding state of a batch of sequences on by one token, in place.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
extends: advanceStep
let:
  slots: numSeqs
params:
  inputTokens: { type: tensor, direction: inout, const: true }
  sampledTokenIds: tensor
  inputPositions: { type: tensor, direction: inout, const: true }
  seqLens: { type: tensor, direction: inout, const: true }
  slotMapping: { type: tensor, direction: inout, const: true }
  blockTables: tensor
  numSeqs: int64
  numQueries: int64
  blockSize: int64
rules:
  - require: numSeqs > numQueries
    status: 561002
    message: numSeqs is {numSeqs}, but must be above numQueries, {numQueries}
  - use: tilerSize(sampledTokenIds, 0, numQueries)
  - use: tilerSize(sampledTokenIds, 1, 1)
example: { sampledTokenIds: 'int64[1, 1]' }
changes:
  9.2.0-beta.2: { products: from-a2 }
