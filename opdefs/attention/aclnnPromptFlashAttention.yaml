# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPromptFlashAttention
releases: [8.1.RC1, 8.5.0.alpha001]
products: a2-a3
params:
  query: { type: tensor, rank: 3..4, formats: public, dtypes: { all: [float16, bfloat16], atlas-a2: [+int8] } }
  key: { type: tensor, rank: 3..4, formats: public, dtypes: { all: [float16, bfloat16], atlas-a2: [+int8] } }
  value: { type: tensor, rank: 3..4, formats: public, dtypes: { all: [float16, bfloat16], atlas-a2: [+int8] } }
  pseShift:
    type: tensor
    optional: true
    rank: 4
    formats: public
    dtypes: { all: [float16, bfloat16], atlas-a2: [+int8] }
  attenMask: { type: tensor, optional: true, rank: 2..4, formats: public, dtypes: [int8, uint8, bool] }
  actualSeqLengths: { type: ints, optional: true }
  numHeads: int64
  scaleValue: double
  preTokens: int64
  nextTokens: int64
  inputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  attentionOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, int8, bfloat16]
