# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttn
releases: [9.1.0]
params:
  q: tensor
  k: tensor
  v: tensor
  blockTableOptional: { type: tensor, optional: true }
  cuSeqlensQOptional: { type: tensor, optional: true }
  cuSeqlensKvOptional: { type: tensor, optional: true }
  sequsedQOptional: { type: tensor, optional: true }
  sequsedKvOptional: { type: tensor, optional: true }
  sinksOptional: { type: tensor, optional: true }
  attnMaskOptional: { type: tensor, optional: true }
  metadataOptional: { type: tensor, optional: true }
  softmaxScale: double
  maskMode: int64
  winLeft: int64
  winRight: int64
  maxSeqlenQ: int64
  maxSeqlenKV: int64
  layoutQ: { type: string, optional: true }
  layoutKv: { type: string, optional: true }
  layoutOut: { type: string, optional: true }
  returnSoftmaxLse: int64
  attnOut: { type: tensor, direction: out, const: true }
  softmaxLseOptional: { type: tensor, direction: out, optional: true, const: true, dtypes: float32 }
unread:
  - '9.1.0 aclnn_flash_attn.h:75: the direction of softmaxLseOptional, which is taken for an output'
