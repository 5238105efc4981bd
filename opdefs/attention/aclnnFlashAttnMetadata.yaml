# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlashAttnMetadata
releases: [9.1.0]
params:
  cuSeqlensQOptional: { type: tensor, optional: true }
  cuSeqlensKvOptional: { type: tensor, optional: true }
  sequsedQOptional: { type: tensor, optional: true }
  sequsedKvOptional: { type: tensor, optional: true }
  batchSize: int64
  maxSeqlenQ: int64
  maxSeqlenKv: int64
  numHeadsQ: int64
  numHeadsKv: int64
  headDim: int64
  maskMode: int64
  winLeft: int64
  winRight: int64
  layoutQ: string
  layoutKv: string
  layoutOut: string
  metaData: { type: tensor, direction: out, const: true }
unread:
  - '9.1.0 aclnn_flash_attn_metadata.h:20: the direction of metaData, which is taken for an output'
