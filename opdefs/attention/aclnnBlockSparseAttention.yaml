# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBlockSparseAttention
summary: Computes attention over the blocks of keys that a mask of blocks picks.
releases: [9.0.0, 9.1.0]
extends: blockSparseAttention
params:
  query: tensor
  key: tensor
  value: tensor
  blockSparseMaskOptional: { type: tensor, optional: true }
  attenMaskOptional: { type: tensor, optional: true }
  blockShapeOptional: ints
  actualSeqLengthsOptional: { type: ints, optional: true }
  actualSeqLengthsKvOptional: { type: ints, optional: true }
  blockTableOptional: { type: tensor, optional: true }
  qInputLayout: { type: string, const: false }
  kvInputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  maskType: int64
  scaleValue: double
  innerPrecise: int64
  blockSize: int64
  preTokens: int64
  nextTokens: int64
  softmaxLseFlag: int64
  attentionOut: { type: tensor, direction: out }
  softmaxLseOptional: { type: tensor, direction: out, optional: true }
changes:
  9.0.0: { products: a2-a3 }
