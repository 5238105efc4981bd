# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdvanceStepV2
summary: Moves the state of speculative decoding on by the accepted tokens, in place.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
extends: advanceStep
let:
  # Empty speculative inputs select the behaviour of advanceStep.
  speculates: '!specToken.empty && !acceptedNum.empty'
  perSequence: 'speculates ? specToken.shape[1] + 1 : 1'
  slots: numSeqs * perSequence
params:
  inputTokens: { type: tensor, direction: inout, const: true }
  sampledTokenIds: tensor
  inputPositions: { type: tensor, direction: inout, const: true }
  seqLens: { type: tensor, direction: inout, const: true }
  slotMapping: { type: tensor, direction: inout, const: true }
  blockTables: tensor
  specToken:
    type: tensor
    dtypes: int64
    note: The draft tokens of each sequence. The updated tensors hold one entry more than this for each.
  acceptedNum: { type: tensor, dtypes: int64, note: How many draft tokens each sequence accepted. }
  numSeqs: int64
  numQueries: int64
  blockSize: int64
rules:
  - { use: 'tilerShape(specToken, [numSeqs, specToken.shape[1]])', when: '!specToken.empty' }
  - { use: 'tilerShape(acceptedNum, [numSeqs])', when: '!acceptedNum.empty' }
  - use: 'tilerShape(sampledTokenIds, [speculates ? numSeqs : numQueries, perSequence])'
  - require: speculates || numSeqs > numQueries
    status: 561002
    message: numSeqs is {numSeqs}, but without draft tokens must be above numQueries, {numQueries}
    breaks: { specToken: 'int64[0]', sampledTokenIds: 'int64[1, 1]', inputTokens: 'int64[1]', inputPositions: 'int64[1]', seqLens: 'int64[1]', slotMapping: 'int64[1]' }
  - require: '[inputTokens, inputPositions, seqLens, slotMapping].every((state) => state.rank === 1)'
    when: speculates
    status: 561002
    message: with draft tokens, inputTokens, inputPositions, seqLens and slotMapping must each have shape {[slots]}
  - { use: 'tilerRank(blockTables, [2])', when: speculates }
example:
  sampledTokenIds: 'int64[1, 2]'
  blockTables: 'int64[1, 4]'
  specToken: 'int64[1, 1]'
  acceptedNum: 'int64[1]'
  numSeqs: 1
changes:
  9.2.0-beta.2: { products: from-a2 }
