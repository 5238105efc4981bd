# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: advanceStep
params:
  inputTokens: { type: tensor, direction: inout, dtypes: int64, contiguous: true, note: Receives the tokens for the next step. }
  sampledTokenIds: { type: tensor, dtypes: int64, note: 'The tokens just sampled, one row for each query.' }
  inputPositions: { type: tensor, direction: inout, dtypes: int64, contiguous: true, note: Receives the position of each new token. }
  seqLens: { type: tensor, direction: inout, dtypes: int64, contiguous: true, note: The length of each sequence. }
  slotMapping: { type: tensor, direction: inout, dtypes: int64, contiguous: true, note: Receives the cache slot of each new token. }
  blockTables: { type: tensor, dtypes: int64, note: The cache blocks of each sequence. }
  numSeqs: { type: int64, note: 'The number of sequences, padding included.' }
  numQueries: { type: int64, note: The number of sequences that advance. }
  blockSize: { type: int64, note: The tokens in each cache block. }
rules:
  - { use: positive(numSeqs), status: 561002 }
  - { use: positive(numQueries), status: 561002 }
  - { use: positive(blockSize), status: 561002 }
  - use: tilerSize(blockTables, 0, numSeqs)
  - use: tilerSize(inputTokens, 0, slots)
  - use: tilerSize(inputPositions, 0, slots)
  - use: tilerSize(seqLens, 0, slots)
  - use: tilerSize(slotMapping, 0, slots)
example:
  inputTokens: 'int64[2]'
  inputPositions: 'int64[2]'
  seqLens: 'int64[2]'
  slotMapping: 'int64[2]'
  blockTables: 'int64[2, 4]'
  numSeqs: 2
  numQueries: 1
  blockSize: 2
