# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedInferAttentionScore
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
params:
  query: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, int8, bfloat16] }
  key: { type: tensors, rank: 3..4, formats: public, dtypes: [float16, int8, bfloat16] }
  value: { type: tensors, rank: 3..4, formats: public, dtypes: [float16, int8, bfloat16] }
  pseShift: { type: tensor, optional: true, rank: 4, formats: public, dtypes: [float16, bfloat16] }
  attenMask: { type: tensor, optional: true, rank: 2..4, formats: public, dtypes: [int8, uint8, bool] }
  actualSeqLengths: { type: ints, optional: true }
  actualSeqLengthsKv: { type: ints, optional: true }
  deqScale1: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float32, uint64] }
  quantScale1: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  deqScale2: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float32, uint64] }
  quantScale2: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float32, bfloat16] }
  quantOffset2: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float32, bfloat16] }
  antiquantScale: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  antiquantOffset: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  blockTable: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  queryPaddingSize: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  kvPaddingSize: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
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
  attentionOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, int8, bfloat16]
  softmaxLse: { type: tensor, direction: out, rank: 3..4, formats: public, const: true, dtypes: float32 }
