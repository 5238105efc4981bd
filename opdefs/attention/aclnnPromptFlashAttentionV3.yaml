# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPromptFlashAttentionV3
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
params:
  query: { type: tensor, rank: 3..4, formats: public, dtypes: { all: [float16, int8, bfloat16], atlas-a2: [+float32] } }
  key: { type: tensor, rank: 3..4, formats: public, dtypes: { all: [float16, int8, bfloat16], atlas-a2: [+float32] } }
  value: { type: tensor, rank: 3..4, formats: public, dtypes: { all: [float16, int8, bfloat16], atlas-a2: [+float32] } }
  pseShift: { type: tensor, optional: true, rank: 4, formats: public, dtypes: [float16, bfloat16] }
  attenMask: { type: tensor, optional: true, rank: 2..4, formats: public, dtypes: [int8, uint8, bool] }
  actualSeqLengths: { type: ints, optional: true }
  actualSeqLengthsKv: { type: ints, optional: true }
  deqScale1: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float32, uint64] }
  quantScale1: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float32, uint64] }
  deqScale2: { type: tensor, optional: true, rank: 1, formats: public, dtypes: uint64 }
  quantScale2: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float32, uint64] }
  quantOffset2: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  numHeads: int64
  scaleValue: double
  preTokens: int64
  nextTokens: int64
  inputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  sparseMode: int64
  innerPrecise: int64
  attentionOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: { all: [float16, int8, bfloat16], atlas-a2: [+float32] }
