# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedInferAttentionScore
summary: Computes attention for inference, over a prompt or for a decoding step.
deprecated: The vendor plans to remove it; use aclnnFusedInferAttentionScoreV5.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: fusedAttention
params:
  query: tensor
  key: tensors
  value: tensors
  pseShift: { type: tensor, optional: true }
  attenMask: { type: tensor, optional: true }
  actualSeqLengths: { type: ints, optional: true }
  actualSeqLengthsKv: { type: ints, optional: true }
  deqScale1: { type: tensor, optional: true }
  quantScale1: { type: tensor, optional: true }
  deqScale2: { type: tensor, optional: true }
  quantScale2: { type: tensor, optional: true }
  quantOffset2: { type: tensor, optional: true }
  antiquantScale: { type: tensor, optional: true }
  antiquantOffset: { type: tensor, optional: true }
  blockTable: { type: tensor, optional: true }
  queryPaddingSize: { type: tensor, optional: true }
  kvPaddingSize: { type: tensor, optional: true }
  numHeads: int64
  scaleValue: double
  preTokens: int64
  nextTokens: int64
  inputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  sparseMode: int64
  innerPrecise: int64
  blockSize: int64
  antiquantMode: int64
  softmaxLseFlag: bool
  attentionOut: { type: tensor, direction: out, const: true, contiguous: true }
  softmaxLse: { type: tensor, direction: out, const: true }
changes:
  8.1.RC1, 8.5.0.alpha001, 8.5.0:
    products: from-a2
    params:
      attenMask: { dtypes: { ascend-950: [-float16] } }
      quantScale2: { dtypes: { ascend-950: [-float16] } }
      quantOffset2: { dtypes: { ascend-950: [-float16] } }
breaks:
  decodeInt4: never
  tiledBlockSize:
    query: 'bfloat16[2, 2, 1, 128]'
    key: ['int8[2, 1, 4, 32, 32]']
    value: ['int8[2, 1, 4, 32, 32]']
    numKeyValueHeads: 1
    actualSeqLengthsKv: [8]
    blockTable: 'int32[2, 1]'
    blockSize: 32
    antiquantScale: 'bfloat16[2]'
  tiledMask:
    query: 'bfloat16[2, 2, 2, 128]'
    key: ['int8[2, 2, 4, 128, 32]']
    value: ['int8[2, 2, 4, 128, 32]']
    actualSeqLengthsKv: [8]
    blockTable: 'int32[2, 1]'
    blockSize: 128
    antiquantScale: 'bfloat16[2]'
