# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPromptFlashAttention
summary: Computes attention over a whole prompt, for inference.
deprecated: The vendor plans to remove it; use aclnnPromptFlashAttentionV3.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, a2-a3]
extends: promptAttention
let:
  hasBias: 'false'
params:
  query: { type: tensor, dtypes: { atlas-inference: [-int8, -bfloat16] } }
  key: { type: tensor, dtypes: { atlas-inference: float16, a2-a3: any } }
  value: { type: tensor, dtypes: { atlas-inference: float16, a2-a3: any } }
  pseShift: { type: tensor, optional: true, dtypes: { atlas-inference: [float16, bfloat16], a2-a3: any }, note: Ignored by this version. }
  attenMask: { type: tensor, optional: true, dtypes: { atlas-inference: [-float16, -int8, -uint8] } }
  actualSeqLengths: { type: ints, optional: true }
  numHeads: int64
  scaleValue: double
  preTokens: int64
  nextTokens: int64
  inputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  attentionOut: { type: tensor, direction: out, const: true, dtypes: { atlas-inference: [-int8, -bfloat16] } }
changes:
  8.1.RC1, 8.5.0.alpha001, 8.5.0:
    products: [atlas-inference, from-a2]
    params:
      query: { dtypes: { ascend-950: [-int8] } }
      key: { dtypes: { ascend-950: [float16, bfloat16] } }
      value: { dtypes: { ascend-950: [float16, bfloat16] } }
      attenMask: { dtypes: { ascend-950: [-float16] } }
      attentionOut: { dtypes: { ascend-950: [-int8] } }
breaks:
  queryTotalsRise: never
  queryTotal: never
  packedDtype: never
  packedHeadSizes: never
  packedMode: never
