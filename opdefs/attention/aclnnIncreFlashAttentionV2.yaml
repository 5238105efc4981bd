# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIncreFlashAttentionV2
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
params:
  query: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  key: { type: tensors, rank: 3..4, formats: public, dtypes: [float16, int8, bfloat16] }
  value: { type: tensors, rank: 3..4, formats: public, dtypes: [float16, int8, bfloat16] }
  pseShift: { type: tensor, optional: true, formats: public, dtypes: [float16, bfloat16] }
  attenMask: { type: tensor, rank: 4, formats: public, dtypes: [int8, uint8, bool] }
  actualSeqLengths: ints
  dequantScale1: { type: tensor, rank: 1, formats: public, dtypes: [float32, uint64] }
  quantScale1: { type: tensor, formats: public, dtypes: { all: float32, atlas-a3: [+bfloat16] } }
  dequantScale2: { type: tensor, rank: 1, formats: public, dtypes: [float32, uint64] }
  quantScale2: { type: tensor, rank: 1, formats: public, dtypes: { all: float32, atlas-a3: [+bfloat16] } }
  quantOffset2: { type: tensor, rank: 1, formats: public, dtypes: { all: float32, atlas-a3: [+bfloat16] } }
  numHeads: int64
  scaleValue: double
  inputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  attentionOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, int8, bfloat16]
