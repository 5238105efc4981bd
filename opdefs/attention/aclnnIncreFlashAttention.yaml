# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIncreFlashAttention
summary: Computes attention for one decoding step over cached keys and values.
deprecated: The vendor plans to remove it; use aclnnIncreFlashAttentionV4.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, a2-a3]
extends: increAttention
let:
  hasBias: 'false'
params:
  query: { type: tensor, dtypes: { atlas-inference: [-bfloat16] } }
  key: { type: tensors, dtypes: { atlas-inference: [-int8, -bfloat16] } }
  value: { type: tensors, dtypes: { atlas-inference: [-int8, -bfloat16] } }
  pseShift: { type: tensor, optional: true, note: Ignored by this version. }
  attenMask: { type: tensor, dtypes: { atlas-inference: [-float16] } }
  actualSeqLengths: ints
  numHeads: int64
  scaleValue: double
  inputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  attentionOut: { type: tensor, direction: out, const: true, contiguous: true, dtypes: { atlas-inference: [-int8, -bfloat16] } }
changes:
  8.1.RC1, 8.5.0.alpha001, 8.5.0:
    products: [atlas-inference, from-a2]
    params:
      key: { dtypes: { ascend-950: [-int8] } }
      value: { dtypes: { ascend-950: [-int8] } }
      attenMask: { dtypes: { ascend-950: [-float16] } }
      attentionOut: { dtypes: { ascend-950: [-int8] } }
